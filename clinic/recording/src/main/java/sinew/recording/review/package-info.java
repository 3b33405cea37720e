/** Looking back from a live session: a day, a moment in it, and a stretch in which nothing was meant. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.recording.review;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
