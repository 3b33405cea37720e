/** The commands that run a session, and those that stand in for or find its hardware. */
@NullMarked
package sinew.live.commands;

import org.jspecify.annotations.NullMarked;
