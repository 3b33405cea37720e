/** Running a recording again. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.recording.replay;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
