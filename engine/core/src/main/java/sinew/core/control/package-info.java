/** From a window's features to the joints, for live, replayed and offline runs alike. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.control;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
