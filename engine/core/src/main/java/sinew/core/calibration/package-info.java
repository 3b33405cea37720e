/** Raw labelled signal: the source of truth from which every model is fitted. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.calibration;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
