/** Changing the device, pipeline and outputs of a running session. {@link sinew.core.swap.Swaps} is the only way in. */
@NullMarked
package sinew.core.swap;

import org.jspecify.annotations.NullMarked;
