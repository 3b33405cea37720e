package sinew.lsl;

/** The clock of time stamps and of the answers to time probes. */
public final class Clock {
    private Clock() {}

    /** Seconds on the monotonic clock, which liblsl reads too. */
    public static double now() {
        return System.nanoTime() / 1e9;
    }
}
