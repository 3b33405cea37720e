/** Finds the command that was typed and runs it. */
@NullMarked
package sinew.cli.dispatch;

import org.jspecify.annotations.NullMarked;
