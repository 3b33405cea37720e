/** What a recording holds, and its form in XDF. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.recording.file;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
