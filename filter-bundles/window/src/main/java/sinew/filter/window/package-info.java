/** Filters on each window: the Hampel mains filter and the Hann taper. */
@NullMarked
package sinew.filter.window;

import org.jspecify.annotations.NullMarked;
