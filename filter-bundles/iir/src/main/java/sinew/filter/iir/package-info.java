/** Recursive filters: band-pass, notch and envelope. */
@NullMarked
package sinew.filter.iir;

import org.jspecify.annotations.NullMarked;
