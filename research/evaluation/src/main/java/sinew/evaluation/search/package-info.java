/** Choosing settings by cross-validation. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.evaluation.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
