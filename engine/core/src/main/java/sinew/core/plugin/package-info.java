/**
 * Which plug-ins there are, and how users name and set them.
 *
 * <p>A plug-in is a Declarative Services component whose service is a factory. Metatype describes its settings. They
 * reach it through the factory and not through Config Admin, so that one plug-in can serve several pipelines at once.
 * Built-in plug-ins export nothing, and large libraries are bundles of their own, so that a swap refreshes nothing
 * else.
 */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
