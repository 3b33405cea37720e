/** Yao et al. 2023: how much calibration and training a new session needs. */
@NullMarked
package sinew.study.crosssession;

import org.jspecify.annotations.NullMarked;
