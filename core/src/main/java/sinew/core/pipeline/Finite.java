package sinew.core.pipeline;

import sinew.core.plugin.PluginFailure;

/** The check that stands between every plug-in and the next. */
public final class Finite {
    private static final long EXPONENT = 0x7FF0_0000_0000_0000L;

    private Finite() {}

    public static boolean all(double[] values) {
        // Only the exponent of a NaN or an infinity carries into the sign. Having no branch, this checks every frame
        // cheaply.
        long carries = 0;
        for (double value : values) carries |= (Double.doubleToRawLongBits(value) & EXPONENT) + (1L << 52);
        return carries >= 0;
    }

    public static void require(double[] values, String culprit) {
        if (!all(values)) throw failure(culprit);
    }

    public static PluginFailure failure(String culprit) {
        return new PluginFailure(culprit + " gave a non-finite value (NaN or infinity)");
    }
}
