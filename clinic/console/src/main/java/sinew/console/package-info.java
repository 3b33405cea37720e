/** The web console: one servlet, and its routes. */
@NullMarked
package sinew.console;

import org.jspecify.annotations.NullMarked;
