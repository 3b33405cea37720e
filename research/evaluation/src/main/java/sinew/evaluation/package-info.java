/** Protocols that learn from some repetitions and score others, on the code of the live pipeline. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.evaluation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
