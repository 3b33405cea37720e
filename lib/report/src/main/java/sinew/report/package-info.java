/** A report as a document, written as one HTML file and as JSON. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
