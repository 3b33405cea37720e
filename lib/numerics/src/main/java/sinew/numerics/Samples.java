package sinew.numerics;

/** Small questions about one channel's samples. Nothing here allocates. */
public final class Samples {
    private Samples() {}

    /** True if every sample has the same value. */
    public static boolean isFlat(double[] samples) {
        for (double sample : samples) {
            if (sample != samples[0]) return false;
        }
        return true;
    }

    /** Writes the samples less their mean, which is returned. A flat channel gives exact zeros. */
    public static double centre(double[] samples, double[] centred) {
        double first = samples[0];
        double sum = 0;
        for (double sample : samples) sum += sample - first;
        double mean = first + sum / samples.length;
        for (int i = 0; i < samples.length; i++) centred[i] = samples[i] - mean;
        return mean;
    }
}
