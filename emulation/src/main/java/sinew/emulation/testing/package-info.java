/** Stand-ins for the platform, to test a driver against its emulator. */
@NullMarked
package sinew.emulation.testing;

import org.jspecify.annotations.NullMarked;
