package sinew.method.defaults;

import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.api.filter.BandEdge;

/** The filter of the default pipelines. */
final class UsualFilter {
    /** Slower devices deliver a signal that they have filtered themselves, or an envelope. */
    static final double LOWEST_RAW_RATE = 500;

    private static final double HIGH_EDGE = 450;

    private UsualFilter() {}

    static String of(Signal signal) {
        if (signal.rate() < LOWEST_RAW_RATE) return "none";
        // Lowered here, so that nobody is warned about an edge that they did not choose.
        double high = BandEdge.usable(HIGH_EDGE, signal.rate());
        return "bandpass:low=20,high=" + Numbers.rounded(high, 4) + ",order=4+notch:q=10";
    }
}
