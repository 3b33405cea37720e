package sinew.learner.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sinew.api.Layout;
import sinew.api.Signal;
import sinew.api.learner.Examples;
import sinew.learner.common.Training;
import sinew.numerics.Matrices;
import sinew.numerics.Vectors;

/**
 * What turning an armband does to features. It is known for the upper triangle of a channels-by-channels matrix, row by
 * row, as {@code logcov} gives it, and for values of each channel after that. Any other features get {@link #FIXED}, which never turns.
 */
record BandRotation(int electrodes) {
    static final BandRotation FIXED = new BandRotation(1);

    private static final int STEPS_PER_ELECTRODE = 10;

    /** With {@code alone}, nothing may follow the triangle. */
    static BandRotation recognise(Signal signal, Examples examples, boolean alone) {
        int channels = signal.channels();
        BandRotation band = new BandRotation(channels);
        boolean fits = signal.layout().shape() == Layout.Shape.RING
                && channels >= 4
                && (alone ? examples.width() == band.triangle() : band.suits(examples.width()))
                && examples.width() <= Reduction.WIDEST;
        return fits && band.diagonalStandsOut(examples) ? band : FIXED;
    }

    /** True if that many features can be the triangle, and then the same number of values for each channel. */
    boolean suits(int width) {
        return width >= triangle() && (width - triangle()) % electrodes == 0;
    }

    private int triangle() {
        return electrodes * (electrodes + 1) / 2;
    }

    /** Log powers vary far more than couplings do. That tells {@code logcov} from rescaled or unrelated features. */
    private boolean diagonalStandsOut(Examples examples) {
        double[][] covariance = Algebra.covariance(Training.rows(examples));
        double couplings = 0;
        double[] powers = new double[electrodes];
        for (int a = 0; a < electrodes; a++) {
            powers[a] = covariance[index(a, a)][index(a, a)];
            for (int b = a + 1; b < electrodes; b++) couplings += covariance[index(a, b)][index(a, b)];
        }
        Arrays.sort(powers);
        return powers[1] > 2 * couplings / (triangle() - electrodes);
    }

    /** The turns worth trying, in electrodes: once around the arm. */
    double[] turns() {
        double[] turns = new double[electrodes == 1 ? 1 : electrodes * STEPS_PER_ELECTRODE];
        Arrays.setAll(turns, i -> (i - turns.length / 2) / (double) STEPS_PER_ELECTRODE);
        return turns;
    }

    /** The features after the band is turned by any number of electrodes. */
    double[] turn(double[] features, double turn) {
        int whole = (int) Math.floor(turn);
        double part = turn - whole;
        return Algebra.blend(1 - part, roll(features, whole), part, roll(features, whole + 1));
    }

    /** A full-rank stand-in for a covariance: its mean over all turns of the band, or else its diagonal. */
    double[][] smooth(double[][] covariance) {
        int width = covariance.length;
        double[][] smooth = new double[width][width];
        if (electrodes == 1) {
            for (int i = 0; i < width; i++) smooth[i][i] = covariance[i][i];
            return smooth;
        }
        for (int by = 0; by < electrodes; by++) {
            int[] from = sources(new Placement(false, -by), width);
            for (int i = 0; i < width; i++)
                Vectors.addScaled(smooth[i], 1.0 / electrodes, roll(covariance[from[i]], by));
        }
        return smooth;
    }

    /** A covariance with that much more variance in each electrode's log power, if the features show it. */
    double[][] withVaryingGains(double[][] covariance, double variance) {
        if (electrodes == 1) return covariance;
        double[][] wider = Matrices.copy(covariance);
        for (int a = 0; a < electrodes; a++) wider[index(a, a)][index(a, a)] += variance;
        return wider;
    }

    double[] roll(double[] features, int by) {
        return electrodes == 1 ? features : rearrange(features, new Placement(false, -by));
    }

    /** Every way of putting the band on that leaves each electrode where one was. The first changes nothing. */
    List<Placement> placements() {
        return IntStream.range(0, electrodes == 1 ? 1 : 2 * electrodes)
                .mapToObj(i -> new Placement(i >= electrodes, i % electrodes))
                .toList();
    }

    double[] rearrange(double[] features, Placement placement) {
        return Arrays.stream(sources(placement, features.length))
                .mapToDouble(i -> features[i])
                .toArray();
    }

    /** For each of that many features, the one that takes its place. */
    int[] sources(Placement placement, int width) {
        int[] sources = IntStream.range(0, width).toArray();
        for (int a = 0; a < electrodes; a++) {
            for (int b = a; b < electrodes; b++) {
                sources[index(a, b)] = index(placement.source(a, electrodes), placement.source(b, electrodes));
            }
            for (int block = triangle(); block < width; block += electrodes) {
                sources[block + a] = block + placement.source(a, electrodes);
            }
        }
        return sources;
    }

    /**
     * How much the electrodes' shares of the power vary over these windows, apart from a steady trend: the variance of
     * their logarithms. It is 0 for features that do not show it.
     */
    double fluctuation(double[][] windows, int overlap) {
        int count = windows.length;
        double[][] logs = new double[electrodes][count];
        for (int i = 0; i < count; i++) {
            double mean = 0;
            for (int a = 0; a < electrodes; a++) mean += windows[i][index(a, a)] / electrodes;
            for (int a = 0; a < electrodes; a++) logs[a][i] = windows[i][index(a, a)] - mean;
        }
        double squares =
                Arrays.stream(logs).mapToDouble(Algebra::squaresAboutLine).sum();
        return squares / electrodes / Math.max(1, count - overlap + 1);
    }

    private int index(int a, int b) {
        int row = Math.min(a, b);
        return row * electrodes - row * (row - 1) / 2 + Math.abs(a - b);
    }
}
