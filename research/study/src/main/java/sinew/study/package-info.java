/** How any bundle adds a study to the command line. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
