/** A learner that follows the wearer without labels. */
@NullMarked
package sinew.learner.adaptive;

import org.jspecify.annotations.NullMarked;
