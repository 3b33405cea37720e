/** From the loop's steps to the outputs, and from a physical hand back to the loop. */
@NullMarked
package sinew.core.delivery;

import org.jspecify.annotations.NullMarked;
