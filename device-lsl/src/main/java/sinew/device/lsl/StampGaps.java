package sinew.device.lsl;

/**
 * Finds missing samples by their time stamps, since the protocol has no counter. Stamps from a sample clock show every
 * gap. Most connectors stamp on arrival instead; their jitter must not pass for loss, so only a long jump counts.
 */
final class StampGaps {
    private static final int EVEN_STEPS_TO_TRUST = 32;
    private static final double EVEN_WITHIN_PERIODS = 0.01;
    private static final double LONGEST_JITTER_SECONDS = 0.3;

    /** A longer jump is a clock that was set, since the link would not have been kept through such a silence. */
    private static final double LONGEST_GAP_SECONDS = 60;

    private final double rate;
    private double previous = Double.NaN;
    private long evenSteps;
    private boolean jitters;

    StampGaps(double rate) {
        this.rate = rate;
    }

    /** How many samples are missing before this one, whose time the sender gave or left implied. */
    long missingBefore(double time, boolean given) {
        double late = time - previous - 1 / rate;
        previous = time;
        if (!given || !(late < LONGEST_GAP_SECONDS)) return 0;
        long missing = Math.round(late * rate);
        jitters |= missing < 0 || Math.abs(late * rate - (double) missing) > EVEN_WITHIN_PERIODS;
        if (missing == 0) evenSteps++;
        boolean trusted = !jitters && evenSteps >= EVEN_STEPS_TO_TRUST;
        return trusted || late > LONGEST_JITTER_SECONDS ? missing : 0;
    }
}
