/** The Gogo shell of a session, and how any bundle adds commands to it. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.shell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
