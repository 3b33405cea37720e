/** The chunks of XDF 1.0, read and written. The file format and the recorder each embed it. */
@NullMarked
package sinew.xdf;

import org.jspecify.annotations.NullMarked;
