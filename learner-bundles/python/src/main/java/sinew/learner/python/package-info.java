/** Runs a scikit-learn-style estimator, or a feature, in a child process. */
@NullMarked
package sinew.learner.python;

import org.jspecify.annotations.NullMarked;
