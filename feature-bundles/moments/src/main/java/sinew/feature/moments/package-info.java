/** Features from the power of a channel and of its derivatives. */
@NullMarked
package sinew.feature.moments;

import org.jspecify.annotations.NullMarked;
