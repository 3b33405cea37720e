package sinew.api;

import java.util.OptionalDouble;

/**
 * What a stream of samples is.
 *
 * @param rate frames a second; a frame is one sample of every channel
 * @param unit such as {@link #MICROVOLTS}; empty when no scale is known
 */
public record Signal(int channels, double rate, String unit, Layout layout) {
    public static final String MICROVOLTS = "uV";

    public Signal {
        if (channels < 1) {
            throw new BadInputException("a signal needs at least one channel");
        }
        if (!(rate > 0) || Double.isInfinite(rate)) {
            throw new BadInputException("the rate must be a positive number of Hz, not " + Numbers.plain(rate));
        }
        if (layout.channels() != channels) {
            throw new IllegalArgumentException("the layout " + layout + " does not have " + channels + " channels");
        }
    }

    /** A signal with no known unit, in the {@linkplain Layout#usual usual layout}. */
    public static Signal of(int channels, double rate) {
        return of(channels, rate, "");
    }

    public static Signal of(int channels, double rate, String unit) {
        return new Signal(channels, rate, unit, Layout.usual(channels));
    }

    /** The whole number of frames nearest to that time. */
    public int frames(double seconds) {
        return (int) Math.min(Integer.MAX_VALUE, Math.round(seconds * rate));
    }

    /** How many microvolts one unit is, if the unit is a voltage. */
    public OptionalDouble microvoltsPerUnit() {
        return switch (unit) {
            case MICROVOLTS, "µV", "μV" -> OptionalDouble.of(1);
            case "mV" -> OptionalDouble.of(1e3);
            case "V" -> OptionalDouble.of(1e6);
            default -> OptionalDouble.empty();
        };
    }

    @Override
    public String toString() {
        return Numbers.count(channels, "channel") + " at " + Numbers.rounded(rate, 7) + " Hz";
    }
}
