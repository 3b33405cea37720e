/** Outputs: hands, files and sockets that take decisions. */
@Export
@NullMarked
@Version("1.1.0")
package sinew.api.output;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
