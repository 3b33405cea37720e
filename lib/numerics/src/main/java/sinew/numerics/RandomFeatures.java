package sinew.numerics;

import java.util.Random;

/**
 * The map sqrt(2/M) cos(xW + b) of Rahimi and Recht (2007), under which dot products approach the Gaussian kernel
 * exp(-gamma |x - y|^2). Nobody changes its arrays.
 *
 * @param frequencies W: a row of M numbers for each input
 * @param phases b: M numbers
 */
public record RandomFeatures(double[][] frequencies, double[] phases) {
    /** Draws W from N(0, 2 gamma) and b from U(0, 2 pi). */
    public static RandomFeatures draw(int inputs, int size, double gamma, long seed) {
        Random random = new Random(seed);
        double deviation = Math.sqrt(2 * gamma);
        double[][] frequencies = new double[inputs][size];
        for (double[] row : frequencies) {
            for (int i = 0; i < size; i++) row[i] = deviation * random.nextGaussian();
        }
        double[] phases = new double[size];
        for (int i = 0; i < size; i++) phases[i] = 2 * Math.PI * random.nextDouble();
        return new RandomFeatures(frequencies, phases);
    }

    /** A gamma that suits this many inputs, each scaled to run from 0 to 1. */
    public static double usualGamma(int inputs) {
        return 8.0 / inputs;
    }

    /** M, the number of outputs. */
    public int size() {
        return phases.length;
    }

    /** Writes the map of {@code x} to {@code out}, without allocating. */
    public void map(double[] x, double[] out) {
        System.arraycopy(phases, 0, out, 0, phases.length);
        Vectors.addProduct(out, x, frequencies);
        double scale = Math.sqrt(2.0 / phases.length);
        for (int i = 0; i < out.length; i++) out[i] = scale * cos(out[i]);
    }

    /** Within 1e-10 of {@link Math#cos} for the angles met here, several times faster, and alike on every machine. */
    private static double cos(double angle) {
        double turns = angle * (0.5 / Math.PI);
        double half = (turns - Math.rint(turns)) * Math.PI;
        double u = half * half;
        double tail =
                1.0 / 362_880 + u * (-1.0 / 39_916_800 + u * (1.0 / 6_227_020_800L - u * (1.0 / 1_307_674_368_000L)));
        double sine = half * (1 + u * (-1.0 / 6 + u * (1.0 / 120 + u * (-1.0 / 5_040 + u * tail))));
        return 1 - 2 * sine * sine;
    }
}
