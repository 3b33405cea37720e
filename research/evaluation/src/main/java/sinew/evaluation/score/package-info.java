/** Decisions on test windows, and the figures that sum them up. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.evaluation.score;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
