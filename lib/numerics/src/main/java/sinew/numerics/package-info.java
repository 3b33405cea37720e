/** The mathematics that several plug-ins need. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.numerics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
