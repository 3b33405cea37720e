/** What happened when in a patient's recordings: wear, movements, holds, faults and drift. It needs no plug-in. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.recording.day;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
