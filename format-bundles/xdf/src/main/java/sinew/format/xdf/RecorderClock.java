package sinew.format.xdf;

import java.util.List;
import sinew.format.xdf.ClockOffsets.Stretch;

/**
 * Brings a stream's times, asked for in order, to the recorder's clock. A clock that was reset may count through the same
 * times again, so a time alone does not tell its stretch.
 */
final class RecorderClock {
    /** Offsets are measured every few seconds, so samples reach a little past the first and the last. */
    private static final double UNMEASURED_SECONDS = 30;

    /** How many resets may lie between two markers. */
    private static final int MOST_SKIPPED = 8;

    private final List<Stretch> stretches;
    private final boolean sparse;
    private int current;
    private double latest = Double.NaN;
    private boolean reset;

    /** A {@code sparse} stream may be silent for so long that its times do not jump at a reset. */
    RecorderClock(List<Stretch> stretches, boolean sparse) {
        this.stretches = stretches;
        this.sparse = sparse;
    }

    /** The place is the count of the stream's chunks before the sample's own. */
    double at(double time, long place) {
        reset = false;
        while (current + 1 < stretches.size()
                && isPast(stretches.get(current), stretches.get(current + 1), time, place)) {
            current++;
            reset = !Double.isNaN(latest);
        }
        latest = stretches.get(current).recorderTime(time);
        return latest;
    }

    private boolean isPast(Stretch now, Stretch next, double time, long place) {
        double unchanged = now.recorderTime(time);
        boolean writtenLater = next.first().place() > now.first().place()
                && place >= next.first().place();
        boolean unfit = unchanged < latest - ClockOffsets.RESET_SECONDS
                || unchanged < now.first().recorderTime() - UNMEASURED_SECONDS
                || unchanged > next.first().recorderTime()
                || (sparse && writtenLater);
        // A stray time, or one that came long before the first measurement, fits no later stretch either.
        return unfit
                && stretches.subList(current + 1, stretches.size()).stream()
                        .limit(MOST_SKIPPED)
                        .anyMatch(later -> later.recorderTime(time) > now.last().recorderTime() - UNMEASURED_SECONDS);
    }

    /** True if the clock was reset before the time just asked for. */
    boolean wasReset() {
        return reset;
    }
}
