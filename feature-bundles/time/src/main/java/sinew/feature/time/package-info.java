/** Amplitudes and counts, taken from each channel in the time domain. */
@NullMarked
package sinew.feature.time;

import org.jspecify.annotations.NullMarked;
