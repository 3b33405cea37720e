/** Plain, versioned forms of what a session knows. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
