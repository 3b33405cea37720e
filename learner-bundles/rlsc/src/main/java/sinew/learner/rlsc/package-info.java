/** Incremental regularised least squares: two classifiers, and ridge regression. */
@NullMarked
package sinew.learner.rlsc;

import org.jspecify.annotations.NullMarked;
