/** The serial protocol of the HackEEG firmware, from both ends. */
@NullMarked
package sinew.device.ads1298.hackeeg;

import org.jspecify.annotations.NullMarked;
