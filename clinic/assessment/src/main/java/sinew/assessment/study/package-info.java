/** Direct against stepwise control on the simulated arm. */
@NullMarked
package sinew.assessment.study;

import org.jspecify.annotations.NullMarked;
