/** Realigns the kept calibration with electrodes that were put on again, from one gesture. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.donning;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
