/** Controllers, which turn predictions into movement. */
@Export
@NullMarked
@Version("1.1.0")
package sinew.api.controller;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
