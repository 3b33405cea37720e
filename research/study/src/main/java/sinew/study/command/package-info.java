/** The command that finds the studies. */
@NullMarked
package sinew.study.command;

import org.jspecify.annotations.NullMarked;
