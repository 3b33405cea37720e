/** The filter that changes nothing. */
@NullMarked
package sinew.filter.none;

import org.jspecify.annotations.NullMarked;
