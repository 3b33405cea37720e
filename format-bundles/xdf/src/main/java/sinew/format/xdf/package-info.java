/** The Extensible Data Format 1.0. */
@NullMarked
package sinew.format.xdf;

import org.jspecify.annotations.NullMarked;
