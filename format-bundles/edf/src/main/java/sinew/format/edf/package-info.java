/** The European Data Format (Kemp et al. 1992; Kemp and Olivan 2003) and its 24-bit variant. */
@NullMarked
package sinew.format.edf;

import org.jspecify.annotations.NullMarked;
