/** Direct against stepwise control on the simulated arm. */
@NullMarked
package sinew.study.tac;

import org.jspecify.annotations.NullMarked;
