/** Reads, writes and damages files for the tests of formats. */
@NullMarked
package sinew.format.testing;

import org.jspecify.annotations.NullMarked;
