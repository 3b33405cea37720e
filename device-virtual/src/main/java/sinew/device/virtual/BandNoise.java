package sinew.device.virtual;

import java.util.SplittableRandom;

/** Gaussian noise of unit variance through one broad resonance. */
final class BandNoise {
    private static final double Q = 0.9;

    /** Below this rate the band folds over itself, as in an armband's samples, and the noise is as good as white. */
    private static final double FULL_BAND_RATE = 400;

    private final boolean aliased;
    private final double gain;
    private final double a1;
    private final double a2;
    private double z1;
    private double z2;

    BandNoise(double centre, double rate) {
        aliased = rate < FULL_BAND_RATE;
        double omega = 2 * Math.PI * centre / rate;
        double alpha = Math.sin(omega) / (2 * Q);
        // A band-pass that peaks at 1 has b0 = alpha / (1 + alpha), and passes just that share of white noise's power.
        gain = Math.sqrt(alpha / (1 + alpha));
        a1 = -2 * Math.cos(omega) / (1 + alpha);
        a2 = (1 - alpha) / (1 + alpha);
    }

    double next(SplittableRandom random) {
        if (aliased) return random.nextGaussian();
        double in = gain * random.nextGaussian();
        double out = in + z1;
        z1 = z2 - a1 * out;
        z2 = -in - a2 * out;
        return out;
    }
}
