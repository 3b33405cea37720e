/** A small neural network, trained by Adam. */
@NullMarked
package sinew.learner.mlp;

import org.jspecify.annotations.NullMarked;
