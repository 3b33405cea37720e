/** The offline commands. */
@NullMarked
package sinew.evaluation.command;

import org.jspecify.annotations.NullMarked;
