/** The control loop: one decision every step, whatever happens. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.loop;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
