/** Lab Streaming Layer as a device and as an output. */
@NullMarked
package sinew.device.lsl;

import org.jspecify.annotations.NullMarked;
