/** A live session: its device, pipeline and outputs, and how they are changed while it runs. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.session;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
