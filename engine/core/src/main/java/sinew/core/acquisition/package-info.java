/** From a device to the ring. */
@NullMarked
package sinew.core.acquisition;

import org.jspecify.annotations.NullMarked;
