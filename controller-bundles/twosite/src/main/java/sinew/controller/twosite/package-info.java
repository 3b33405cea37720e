/** Conventional control from the amplitudes of two muscles. */
@NullMarked
package sinew.controller.twosite;

import org.jspecify.annotations.NullMarked;
