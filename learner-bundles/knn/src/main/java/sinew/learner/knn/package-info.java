/** Classification by the nearest neighbours. */
@NullMarked
package sinew.learner.knn;

import org.jspecify.annotations.NullMarked;
