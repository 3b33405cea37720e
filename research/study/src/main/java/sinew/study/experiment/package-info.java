/** The report of an experiment, from its participants' stored results. */
@NullMarked
package sinew.study.experiment;

import org.jspecify.annotations.NullMarked;
