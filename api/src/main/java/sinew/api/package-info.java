/** What every kind of plug-in shares: ids, settings, signals, windows and joints. */
@Export
@NullMarked
@Version("1.1.0")
package sinew.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
