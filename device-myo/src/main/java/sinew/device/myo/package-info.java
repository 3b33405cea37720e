/** The driver for one or two Myo armbands behind BLED112 dongles. */
@NullMarked
package sinew.device.myo;

import org.jspecify.annotations.NullMarked;
