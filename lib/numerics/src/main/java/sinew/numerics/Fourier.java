package sinew.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The discrete Fourier transform of several real channels at once, of any length, for one thread. It does not allocate.
 * Its cost is the length times the sum of the length's prime factors, so a prime length is slow.
 */
public final class Fourier {
    private final int length;
    private final int[] radices;
    private final double[] cosines;
    private final double[] sines;
    private final Rows samples;
    private Rows result;
    private Rows spare;

    /** Complex numbers, each row holding one for every channel. */
    private record Rows(double[][] real, double[][] imaginary) {
        Rows(int length, int channels) {
            this(new double[length][channels], new double[length][channels]);
        }
    }

    public Fourier(int length, int channels) {
        this.length = length;
        radices = radices(length);
        cosines = IntStream.range(0, length)
                .mapToDouble(k -> Math.cos(2 * Math.PI * k / length))
                .toArray();
        sines = IntStream.range(0, length)
                .mapToDouble(k -> Math.sin(2 * Math.PI * k / length))
                .toArray();
        samples = new Rows(length, channels);
        result = new Rows(length, channels);
        spare = new Rows(length, channels);
    }

    private static int[] radices(int length) {
        if (length == 1) return new int[] {1};
        IntStream.Builder factors = IntStream.builder();
        int left = length;
        for (; left % 4 == 0; left /= 4) factors.add(4);
        for (int factor = 2; left > 1; factor++) {
            for (; left % factor == 0; left /= factor) factors.add(factor);
        }
        return factors.build().toArray();
    }

    /** The bins from 0 Hz up to half the rate. */
    public int bins() {
        return length / 2 + 1;
    }

    /** The row to fill with every channel's sample at one time, before {@link #transform}. */
    public double[] input(int index) {
        return samples.real[index];
    }

    /** Every channel's real part in one bin, until the next transform. */
    public double[] real(int bin) {
        return result.real[bin];
    }

    public double[] imaginary(int bin) {
        return result.imaginary[bin];
    }

    /** Computes Σ x[n] exp(-2πikn / length) for each bin k, as NumPy's {@code rfft} does. */
    public void transform() {
        Rows from = samples;
        int size = 1;
        for (int radix : radices) {
            Rows to = spare;
            merge(from, to, size, radix);
            spare = result;
            result = to;
            from = to;
            size *= radix;
        }
    }

    /** Adds to the samples what a change of one bin, and of its mirror image, adds. Not for 0 Hz or half the rate. */
    public void addInverse(int bin, double real, double imaginary, double[] channel) {
        double cosineWeight = 2 * real / length;
        double sineWeight = -2 * imaginary / length;
        int turn = 0;
        for (int i = 0; i < length; i++) {
            channel[i] += cosineWeight * cosines[turn] + sineWeight * sines[turn];
            turn += bin;
            if (turn >= length) turn -= length;
        }
    }

    // One Stockham pass: every `radix` transforms of `size` become one. The upper half of a real signal's transform is
    // the conjugate of the lower, so it is never computed.
    private void merge(Rows from, Rows to, int size, int radix) {
        int merged = size * radix;
        int groups = length / merged;
        for (int bin = 0; bin <= merged / 2; bin++) {
            int partBin = bin % size;
            boolean mirrored = partBin > size / 2;
            int stored = mirrored ? size - partBin : partBin;
            for (int group = 0; group < groups; group++) {
                double[] real = to.real[group * merged + bin];
                double[] imaginary = to.imaginary[group * merged + bin];
                Arrays.fill(real, 0);
                Arrays.fill(imaginary, 0);
                int turn = 0;
                for (int part = 0; part < radix; part++) {
                    int row = (group + groups * part) * size + stored;
                    addTurned(from.real[row], from.imaginary[row], turn, mirrored ? -1 : 1, real, imaginary);
                    turn += bin * groups;
                    if (turn >= length) turn -= length;
                }
            }
        }
    }

    private void addTurned(double[] re, double[] im, int turn, int imSign, double[] real, double[] imaginary) {
        double cosine = cosines[turn];
        double sine = sines[turn];
        double signedCosine = imSign * cosine;
        double signedSine = imSign * sine;
        for (int c = 0; c < real.length; c++) {
            double a = re[c];
            double b = im[c];
            real[c] += cosine * a + signedSine * b;
            imaginary[c] += signedCosine * b - sine * a;
        }
    }
}
