/** Hosts a live session in this process. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.live;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
