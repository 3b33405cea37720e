package sinew.feature.spectral;

import java.util.Arrays;
import sinew.numerics.Vectors;

/** Two Gaussians over levels in dB. */
record Mixture(Gaussian quiet, Gaussian loud) {
    private static final double FIRST_QUIET_SHARE = 0.05;
    private static final double SMALLEST_VARIANCE = 0.25;
    private static final int ROUNDS = 200;
    private static final int BISECTIONS = 50;

    /** One component, with the number of levels that it accounts for. */
    record Gaussian(double weight, double mean, double variance) {
        static Gaussian of(double[] levels, double[] shares) {
            double weight = Arrays.stream(shares).sum() + Double.MIN_NORMAL;
            double mean = Vectors.dot(levels, shares) / weight;
            double scatter = 0;
            for (int i = 0; i < levels.length; i++) scatter += shares[i] * (levels[i] - mean) * (levels[i] - mean);
            return new Gaussian(weight, mean, Math.max(SMALLEST_VARIANCE, scatter / weight));
        }

        double logDensity(double level) {
            return Math.log(weight / Math.sqrt(variance)) - (level - mean) * (level - mean) / (2 * variance);
        }
    }

    /**
     * Fits two or more levels, in rising order, by expectation and maximisation. It starts from the quietest few: rest is
     * one gesture of many, and an even start would part the weak gestures from the strong.
     */
    static Mixture fit(double[] levels) {
        double[] quietShares = new double[levels.length];
        Arrays.fill(quietShares, 0, (int) Math.ceil(FIRST_QUIET_SHARE * levels.length), 1);
        Mixture mixture = of(levels, quietShares);
        for (int round = 0; round < ROUNDS; round++) {
            mixture = of(levels, Arrays.stream(levels).map(mixture::quietShare).toArray());
        }
        return mixture;
    }

    private static Mixture of(double[] levels, double[] quietShares) {
        double[] loudShares = Arrays.stream(quietShares).map(share -> 1 - share).toArray();
        return new Mixture(Gaussian.of(levels, quietShares), Gaussian.of(levels, loudShares));
    }

    private double quietShare(double level) {
        return 1 / (1 + Math.exp(loud.logDensity(level) - quiet.logDensity(level)));
    }

    /** How far apart the two means are. */
    double gap() {
        return loud.mean - quiet.mean;
    }

    /** The level between the means at which both are equally likely. */
    double boundary() {
        double below = quiet.mean;
        double above = loud.mean;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (below + above) / 2;
            if (quietShare(middle) > 0.5) below = middle;
            else above = middle;
        }
        return below;
    }
}
