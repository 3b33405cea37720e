/** File formats. */
@Export
@NullMarked
@Version("1.1.0")
package sinew.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
