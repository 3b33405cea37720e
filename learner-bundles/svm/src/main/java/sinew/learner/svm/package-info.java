/** Support vector machines, trained by LIBSVM and LIBLINEAR. */
@NullMarked
package sinew.learner.svm;

import org.jspecify.annotations.NullMarked;
