/** The shell commands. */
@NullMarked
package sinew.assessment.command;

import org.jspecify.annotations.NullMarked;
