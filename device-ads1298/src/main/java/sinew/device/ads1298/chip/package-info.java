/** What is true of the chip on any board: registers, frames and scaling. */
@NullMarked
package sinew.device.ads1298.chip;

import org.jspecify.annotations.NullMarked;
