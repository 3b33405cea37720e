/** Help for testing a serial driver over a pseudo-terminal. */
@NullMarked
package sinew.serial.testing;

import org.jspecify.annotations.NullMarked;
