/** Presets: whole pipelines under one name. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.api.method;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
