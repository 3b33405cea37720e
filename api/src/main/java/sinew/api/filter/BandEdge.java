package sinew.api.filter;

import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Setup;

/** The one rule for a frequency band that reaches past what the rate can carry. */
public final class BandEdge {
    private static final double SHARE_OF_RATE = 0.45;

    private BandEdge() {}

    /**
     * The upper edge to use: {@code high}, or with a warning 0.45 of the rate if it is at or above half the rate.
     *
     * @param id the plug-in to name in messages
     * @throws BadInputException if nothing of the band is left
     */
    public static double upper(String id, double low, double high, Setup setup) {
        if (!(low < high)) {
            throw new BadInputException(
                    id + ": the low edge (" + hertz(low) + ") must be below the high edge (" + hertz(high) + ")");
        }
        double rate = setup.signal().rate();
        double usable = usable(high, rate);
        if (usable <= low) {
            throw new BadInputException(id + " needs frequencies from " + hertz(low) + " to " + hertz(high)
                    + ", which a rate of " + hertz(rate) + " cannot carry: leave it out, or record at a higher rate");
        }
        if (usable < high) {
            setup.warn(id + ": " + hertz(high) + " is not below half the rate of " + hertz(rate)
                    + ", so that edge is lowered to " + hertz(usable));
        }
        return usable;
    }

    /** The same edge, without a warning or a check. */
    public static double usable(double high, double rate) {
        return high < rate / 2 ? high : SHARE_OF_RATE * rate;
    }

    private static String hertz(double frequency) {
        return Numbers.rounded(frequency, 6) + " Hz";
    }
}
