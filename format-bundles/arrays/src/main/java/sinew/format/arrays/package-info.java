/** Files of named arrays, which share one way of finding the recording among them. */
@NullMarked
package sinew.format.arrays;

import org.jspecify.annotations.NullMarked;
