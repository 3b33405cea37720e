package sinew.filter.window;

import sinew.api.filter.WindowFilter;
import sinew.numerics.Fourier;
import sinew.numerics.Samples;

/** Replaces the real or imaginary part of a suspect bin by the median of its neighbours, if it lies far from them. */
final class SpectralOutliers implements WindowFilter {
    /** Three standard deviations, where one is 1.4826 median deviations. */
    private static final double LIMIT = 3 * 1.4826;

    private final int[] suspects;
    private final int reach;
    private final int length;
    private final Fourier fourier;
    private final double[][] neighbours;
    private final double[] medians;
    private final double[] spreads;
    private final double[] realChanges;
    private final double[] imaginaryChanges;
    private final boolean[] flat;

    SpectralOutliers(int[] suspects, int reach, int length, int channels) {
        this.suspects = suspects;
        this.reach = reach;
        this.length = length;
        fourier = new Fourier(length, channels);
        neighbours = new double[2 * reach + 1][channels];
        medians = new double[channels];
        spreads = new double[channels];
        realChanges = new double[channels];
        imaginaryChanges = new double[channels];
        flat = new boolean[channels];
    }

    @Override
    public void filter(double[][] channels) {
        for (int c = 0; c < channels.length; c++) {
            double[] samples = channels[c];
            flat[c] = Samples.isFlat(samples);
            for (int i = 0; i < length; i++) fourier.input(i)[c] = samples[i];
        }
        fourier.transform();
        for (int bin : suspects) {
            findChanges(bin, /* imaginary= */ false, realChanges);
            findChanges(bin, /* imaginary= */ true, imaginaryChanges);
            for (int c = 0; c < channels.length; c++) {
                if (!flat[c] && (realChanges[c] != 0 || imaginaryChanges[c] != 0)) {
                    fourier.addInverse(bin, realChanges[c], imaginaryChanges[c], channels[c]);
                }
            }
        }
    }

    private void findChanges(int bin, boolean imaginary, double[] changes) {
        int first = Math.max(0, bin - reach);
        int count = Math.min(fourier.bins() - 1, bin + reach) - first + 1;
        for (int i = 0; i < count; i++) {
            System.arraycopy(part(first + i, imaginary), 0, neighbours[i], 0, changes.length);
        }
        findMedians(count, medians);
        for (int i = 0; i < count; i++) {
            double[] row = neighbours[i];
            for (int c = 0; c < row.length; c++) row[c] = Math.abs(row[c] - medians[c]);
        }
        findMedians(count, spreads);
        double[] values = part(bin, imaginary);
        for (int c = 0; c < changes.length; c++) {
            double change = medians[c] - values[c];
            changes[c] = Math.abs(change) > LIMIT * spreads[c] ? change : 0;
        }
    }

    private double[] part(int bin, boolean imaginary) {
        return imaginary ? fourier.imaginary(bin) : fourier.real(bin);
    }

    // A bubble sort as far as the middle: it has no branches, so it sorts all the channels at once.
    private void findMedians(int count, double[] out) {
        for (int top = count - 1; top >= (count - 1) / 2; top--) {
            for (int i = 0; i < top; i++) order(neighbours[i], neighbours[i + 1]);
        }
        double[] lower = neighbours[(count - 1) / 2];
        double[] upper = neighbours[count / 2];
        for (int c = 0; c < out.length; c++) out[c] = (lower[c] + upper[c]) / 2;
    }

    private static void order(double[] lower, double[] upper) {
        for (int c = 0; c < lower.length; c++) {
            double a = lower[c];
            double b = upper[c];
            lower[c] = Math.min(a, b);
            upper[c] = Math.max(a, b);
        }
    }
}
