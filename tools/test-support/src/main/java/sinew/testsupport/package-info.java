/** Help for the tests of Sinew itself. Authors of plug-ins use the testkit. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.testsupport;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
