/** Binds the installed formats. */
@NullMarked
package sinew.dataset.osgi;

import org.jspecify.annotations.NullMarked;
