/** Runs lines through Gogo, with the commands that bundles offer. */
@NullMarked
package sinew.shell.gogo;

import org.jspecify.annotations.NullMarked;
