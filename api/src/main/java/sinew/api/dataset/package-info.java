/** Public recordings under one name. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.api.dataset;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
