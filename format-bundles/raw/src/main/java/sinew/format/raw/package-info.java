/** Files of bare numbers. */
@NullMarked
package sinew.format.raw;

import org.jspecify.annotations.NullMarked;
