/** The chunks of XDF 1.0, read and written. The recorder embeds this package too. */
@NullMarked
package sinew.format.xdf.codec;

import org.jspecify.annotations.NullMarked;
