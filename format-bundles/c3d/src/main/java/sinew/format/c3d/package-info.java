/** The analog channels of C3D files, from motion capture. */
@NullMarked
package sinew.format.c3d;

import org.jspecify.annotations.NullMarked;
