/** Help for testing a driver against its emulator. */
@NullMarked
package sinew.testsupport.device;

import org.jspecify.annotations.NullMarked;
