/** Long work on every core, with its progress. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.evaluation.work;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
