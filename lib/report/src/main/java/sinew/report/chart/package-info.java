/** Figures, drawn as SVG. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.report.chart;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
