/** Finds flat, railed and humming electrodes in raw signal. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.electrodes;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
