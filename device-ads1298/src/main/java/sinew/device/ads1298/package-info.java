/** The ADS1298 driver, which joins the chip to a bridge. */
@NullMarked
package sinew.device.ads1298;

import org.jspecify.annotations.NullMarked;
