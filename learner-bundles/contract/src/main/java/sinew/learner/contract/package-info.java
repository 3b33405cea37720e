/** Tests that every built-in learner passes, and examples to run them on. */
@NullMarked
package sinew.learner.contract;

import org.jspecify.annotations.NullMarked;
