/** Installing, keeping and removing the bundles of plug-ins. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.bundle;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
