/** Work on files of any length, a frame at a time. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.evaluation.stream;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
