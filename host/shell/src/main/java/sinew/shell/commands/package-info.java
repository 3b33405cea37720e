/** The commands that every session has. They are thin: the session does the work. */
@NullMarked
package sinew.shell.commands;

import org.jspecify.annotations.NullMarked;
