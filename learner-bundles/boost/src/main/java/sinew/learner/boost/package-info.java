/** Gradient-boosted decision trees. */
@NullMarked
package sinew.learner.boost;

import org.jspecify.annotations.NullMarked;
