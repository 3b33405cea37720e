/**
 * Finds faulty electrodes in raw signal, and interference on most channels at once.
 *
 * <p>The thresholds were set on healthy public recordings: five hours of them, from ten sources, raise no electrode
 * alarm. The faults in the tests are synthetic.
 */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.electrodes;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
