/** Devices without hardware: a replay of files, and a simulated arm. */
@NullMarked
package sinew.device.virtual;

import org.jspecify.annotations.NullMarked;
