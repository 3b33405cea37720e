/** Keeping and exporting results. */
@NullMarked
package sinew.assessment.result;

import org.jspecify.annotations.NullMarked;
