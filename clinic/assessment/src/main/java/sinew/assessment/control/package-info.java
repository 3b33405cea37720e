/** What the calibration and the controller let a wearer do. */
@NullMarked
package sinew.assessment.control;

import org.jspecify.annotations.NullMarked;
