/** Clinical tests and questionnaires, taken during a live session. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.assessment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
