/** An experiment's protocol file: reading it, checking it, and the steps that it gives each participant. */
@NullMarked
package sinew.assessment.design;

import org.jspecify.annotations.NullMarked;
