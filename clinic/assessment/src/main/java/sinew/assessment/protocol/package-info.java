/** The tests: their settings, their tasks and the scores of a round. */
@NullMarked
package sinew.assessment.protocol;

import org.jspecify.annotations.NullMarked;
