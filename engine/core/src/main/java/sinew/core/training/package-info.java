/** From calibration to a fitted model, off the loop. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.training;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
