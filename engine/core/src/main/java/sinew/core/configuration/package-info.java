/** What a user has chosen, as plain data, and the changes from one such choice to the next. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.core.configuration;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
