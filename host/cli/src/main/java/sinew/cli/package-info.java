/** What the commands of every bundle share: how they are found, their options and their output. */
@Export
@NullMarked
@Version("1.0.0")
package sinew.cli;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
