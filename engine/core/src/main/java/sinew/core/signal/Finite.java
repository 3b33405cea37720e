package sinew.core.signal;

import sinew.core.plugin.PluginFailure;

/** The check that stands between every plug-in and the next. */
public final class Finite {
    /** Far above any amplifier's counts, and far below where a feature's powers overflow. */
    private static final double LARGEST_SAMPLE = 1e15;

    private Finite() {}

    /** False for NaN, infinity and a value that no amplifier gives. */
    public static boolean sample(double value) {
        return Math.abs(value) < LARGEST_SAMPLE;
    }

    /** True if each value of a raw frame is a {@link #sample}. */
    public static boolean samples(double[] frame) {
        double p = 0;
        double q = 0;
        double r = 0;
        double s = 0;
        int i = 0;
        for (; i + 7 < frame.length; i += 8) {
            p += Math.abs(frame[i]) + Math.abs(frame[i + 4]);
            q += Math.abs(frame[i + 1]) + Math.abs(frame[i + 5]);
            r += Math.abs(frame[i + 2]) + Math.abs(frame[i + 6]);
            s += Math.abs(frame[i + 3]) + Math.abs(frame[i + 7]);
        }
        for (; i < frame.length; i++) p += Math.abs(frame[i]);
        if (sample((p + q) + (r + s))) return true;
        for (double value : frame) {
            if (!sample(value)) return false;
        }
        return true;
    }

    /** Names a value that is no {@link #sample}, for a message. */
    public static String describe(double value) {
        return Double.isFinite(value) ? "an impossibly large sample (" + value + ")" : "a non-finite sample (NaN)";
    }

    /** A sum is finite only if every term is, and is quicker than a test of each. It may also just overflow. */
    public static boolean all(double[] values) {
        if (Double.isFinite(sum(values))) return true;
        for (double value : values) {
            if (!Double.isFinite(value)) return false;
        }
        return true;
    }

    /** In four parts, so that no addition waits for the one before. */
    private static double sum(double[] values) {
        double p = 0;
        double q = 0;
        double r = 0;
        double s = 0;
        int i = 0;
        for (; i + 7 < values.length; i += 8) {
            p += values[i] + values[i + 4];
            q += values[i + 1] + values[i + 5];
            r += values[i + 2] + values[i + 6];
            s += values[i + 3] + values[i + 7];
        }
        for (; i < values.length; i++) p += values[i];
        return (p + q) + (r + s);
    }

    public static void require(double[] values, String culprit) {
        if (!all(values)) throw failure(culprit);
    }

    public static PluginFailure failure(String culprit) {
        return new PluginFailure(culprit + " gave a non-finite value (NaN or infinity)");
    }
}
