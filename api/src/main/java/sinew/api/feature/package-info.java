/** Features: the numbers that describe a window. */
@Export
@NullMarked
@Version("1.1.0")
package sinew.api.feature;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
