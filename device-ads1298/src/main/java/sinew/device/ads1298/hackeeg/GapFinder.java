package sinew.device.ads1298.hackeeg;

/**
 * Counts missing frames. The sample number shows those lost on the wire. Those that the bridge never read, because USB
 * was blocked, show only in the timestamps. Both wrap at 32 bits, as {@code int} does.
 */
final class GapFinder {
    /** A gap of a size that cannot be known. */
    static final long UNKNOWN = -1;

    private static final double LONGEST_GAP_MICROS = 60e6;

    /** A frame is read some time within its period, so this much lateness is not yet a missing frame. */
    private static final double LATEST = 0.75;

    /** Lateness is slowly forgiven, because the chip and the timestamps have separate clocks. */
    private static final double REMEMBERED = 0.8;

    private final double periodMicros;
    private boolean started;
    private int lastMicros;
    private int lastNumber;
    private double lateness;

    GapFinder(int rate) {
        periodMicros = 1e6 / rate;
    }

    /** How many frames are missing before this one, or {@link #UNKNOWN}. */
    long missingBefore(int micros, int number) {
        long missing = started ? missing(micros - lastMicros, number - lastNumber) : 0;
        started = true;
        lastMicros = micros;
        lastNumber = number;
        return missing;
    }

    private long missing(int elapsedMicros, int steps) {
        double late = lateness + elapsedMicros / periodMicros - 1;
        lateness = 0;
        if (steps < 1 || elapsedMicros < 0 || Math.max(elapsedMicros, steps * periodMicros) > LONGEST_GAP_MICROS) {
            return UNKNOWN;
        }
        long missing = Math.max(steps - 1, (long) Math.floor(late + 1 - LATEST));
        lateness = Math.max(0, late - (double) missing) * REMEMBERED;
        return missing;
    }
}
