/** A session at one moment, as plain data. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.status;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
