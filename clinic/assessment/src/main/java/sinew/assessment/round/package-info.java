/** Running rounds on a live session. */
@NullMarked
package sinew.assessment.round;

import org.jspecify.annotations.NullMarked;
