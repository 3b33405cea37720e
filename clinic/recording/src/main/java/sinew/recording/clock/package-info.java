/** Clock times as people type them, and periods between two. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.recording.clock;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
