/** Filters, on the stream or on each window. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.api.filter;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
