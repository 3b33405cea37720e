package sinew.feature.time;

import sinew.api.Window;

/**
 * One number for each channel of a window.
 *
 * <p>Measures go through the window frame by frame, with every array indexed by the channel alone and no branch in the
 * inner loop. That is the form in which the JIT works on several channels at once.
 */
@FunctionalInterface
interface Measure {
    /** Fills {@code totals}, which arrives as one zero for each channel. */
    void measure(Window window, double[] totals);
}
