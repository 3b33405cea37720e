/** Decisions as UDP datagrams. */
@NullMarked
package sinew.output.udp;

import org.jspecify.annotations.NullMarked;
