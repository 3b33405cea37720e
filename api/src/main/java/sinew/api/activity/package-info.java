/** Detectors that tell contraction from rest. */
@Export
@NullMarked
@Version("1.1.0")
package sinew.api.activity;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
