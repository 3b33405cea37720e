/** The stages from frames to features, shared by live, replayed and offline runs. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.pipeline;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
