package sinew.learner.lda;

import java.util.Arrays;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.learner.Examples;
import sinew.learner.common.Training;
import sinew.numerics.Matrices;
import sinew.numerics.Vectors;

/**
 * All that LDA needs to know of its examples.
 *
 * @param counts the rows of each class
 * @param means a row for each class; zeros where it has no rows
 * @param scatter the upper triangle of the summed products of each row's deviation from its class mean
 */
record ClassStatistics(double[] counts, double[][] means, double[][] scatter) {
    /** Of features by features, at the least: the scatter, and the covariance that is solved. */
    private static final long TABLES = 2;

    /** As many rows as give a class one degree of freedom. */
    private static final double PAIR = 2;

    /**
     * With {@link Pooling#CLASSES}, each class counts as two rows whose scatter is its covariance. The scatter of all is
     * then the sum of the classes' covariances, and the pooled covariance their mean.
     */
    static ClassStatistics of(Examples examples, Pooling pooling) throws InterruptedException {
        requireRoom(examples.width());
        double[] counts = Training.counts(examples);
        double[][] means = new double[counts.length][examples.width()];
        for (int row = 0; row < examples.size(); row++) {
            int label = examples.label(row);
            Vectors.addScaled(means[label], 1 / counts[label], examples.features(row));
        }
        double[][] deviations = Matrices.copy(Training.rows(examples));
        for (int row = 0; row < deviations.length; row++) {
            Vectors.addScaled(deviations[row], -1, means[examples.label(row)]);
        }
        if (pooling == Pooling.CLASSES) {
            for (int row = 0; row < deviations.length; row++) {
                double root = Math.sqrt(Math.max(1, counts[examples.label(row)] - 1));
                for (int i = 0; i < examples.width(); i++) deviations[row][i] /= root;
            }
            Arrays.setAll(counts, c -> Math.min(PAIR, counts[c]));
        }
        double[][] scatter = new double[examples.width()][examples.width()];
        Matrices.addGram(scatter, deviations);
        return new ClassStatistics(counts, means, scatter);
    }

    boolean sharesAClassWith(ClassStatistics later) {
        return IntStream.range(0, classes()).anyMatch(c -> counts[c] > 0 && later.counts[c] > 0);
    }

    /** Running out of memory would also strike the threads that move the hand. */
    private static void requireRoom(int width) {
        long needed = TABLES * Double.BYTES * width * width;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed <= heap) return;
        throw new BadInputException("lda needs " + (needed >> 20) + " MB of memory for " + width + " features, and has "
                + (heap >> 20) + " MB: use fewer channels or features, or another learner");
    }

    /** The statistics of both sets of rows together. The later ones may have more classes. */
    ClassStatistics plus(ClassStatistics later) throws InterruptedException {
        double[] allCounts = Arrays.copyOf(counts, later.classes());
        double[][] allMeans = Matrices.withRows(means, later.classes());
        double[][] allScatter = Matrices.copy(scatter);
        for (int i = 0; i < width(); i++) Vectors.addScaled(allScatter[i], 1, later.scatter[i]);

        // A class whose mean has moved scatters about the joint mean by more than the sum of its two parts.
        double[][] moves = new double[later.classes()][width()];
        for (int c = 0; c < later.classes(); c++) {
            if (later.counts[c] == 0) continue;
            double[] shift = later.means[c].clone();
            Vectors.addScaled(shift, -1, allMeans[c]);
            double share = later.counts[c] / (allCounts[c] + later.counts[c]);
            Vectors.addScaled(moves[c], Math.sqrt(allCounts[c] * share), shift);
            Vectors.addScaled(allMeans[c], share, shift);
            allCounts[c] += later.counts[c];
        }
        Matrices.addGram(allScatter, moves);
        return new ClassStatistics(allCounts, allMeans, allScatter);
    }

    int classes() {
        return counts.length;
    }

    int width() {
        return scatter.length;
    }

    /** What the scatter is divided by to give the pooled covariance. */
    double degreesOfFreedom() {
        return Math.max(
                1, Arrays.stream(counts).map(count -> Math.max(0, count - 1)).sum());
    }

    /** The mean of all rows. */
    double[] centre() {
        double rows = Arrays.stream(counts).sum();
        double[] centre = new double[width()];
        for (int c = 0; c < classes(); c++) Vectors.addScaled(centre, counts[c] / rows, means[c]);
        return centre;
    }

    /** The standard deviation of each feature over all rows. */
    double[] deviations() {
        double rows = Arrays.stream(counts).sum();
        double[] centre = centre();
        double[] deviations = new double[width()];
        for (int i = 0; i < width(); i++) {
            double squares = scatter[i][i];
            for (int c = 0; c < classes(); c++) squares += counts[c] * Math.pow(means[c][i] - centre[i], 2);
            deviations[i] = Math.sqrt(squares / rows);
        }
        return deviations;
    }
}
