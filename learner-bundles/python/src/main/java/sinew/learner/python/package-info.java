/** Runs a scikit-learn-style estimator in a child process. */
@NullMarked
package sinew.learner.python;

import org.jspecify.annotations.NullMarked;
