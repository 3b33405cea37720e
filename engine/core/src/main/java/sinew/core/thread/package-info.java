/** Threads and time, behind an interface that a simulation can stand in for. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.thread;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
