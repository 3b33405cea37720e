/** The {@link sinew.testkit.Contract} of each plug-in kind, and fakes for a plug-in author's own tests. */
@Export
@NullMarked
@Version("1.1.0")
package sinew.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
