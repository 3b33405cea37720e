/** Finds recordings by pattern, and reads them as the data options say. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.dataset;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
