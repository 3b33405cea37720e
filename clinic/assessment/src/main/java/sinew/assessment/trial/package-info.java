/** One attempt at one task, scored step by step. */
@NullMarked
package sinew.assessment.trial;

import org.jspecify.annotations.NullMarked;
