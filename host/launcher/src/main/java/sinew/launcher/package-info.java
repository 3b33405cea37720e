/** Starts Felix and hands it the command line, or attaches to a session that is running. */
@NullMarked
package sinew.launcher;

import org.jspecify.annotations.NullMarked;
