/** A random forest, and its transfer to a later session by SER and STRUT. */
@NullMarked
package sinew.learner.forest;

import org.jspecify.annotations.NullMarked;
