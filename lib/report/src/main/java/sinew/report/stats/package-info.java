/** Summaries, paired tests, projections and densities. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.report.stats;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
