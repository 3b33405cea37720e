/** Linear discriminant analysis that learns a class or a session at a time. */
@NullMarked
package sinew.learner.lda;

import org.jspecify.annotations.NullMarked;
