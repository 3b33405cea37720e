/** Samples on their way in: the ring, the choice of channels, and checks on raw signal. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.signal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
