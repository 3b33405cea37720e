/** Which plug-ins there are, and how users name and set them. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
