package sinew.learner.forest;

import java.util.Arrays;
import sinew.api.learner.Examples;
import sinew.learner.common.Training;

/**
 * Examples by column, ranked once for all trees, so that a node sorts small whole numbers.
 *
 * @param ranks for each feature and row, the place of its value among the feature's {@code levels}
 * @param levels each feature's distinct values, ascending
 */
record RankedTable(int[][] ranks, double[][] levels, int[] labels, int classes) {
    static RankedTable of(Examples examples) throws InterruptedException {
        double[][] rows = Training.rows(examples);
        int[][] ranks = new int[examples.width()][rows.length];
        double[][] levels = new double[examples.width()][];
        double[] column = new double[rows.length];
        for (int f = 0; f < ranks.length; f++) {
            Training.stopIfInterrupted();
            // Adding zero turns -0.0 into 0.0, which sorting would tell apart and a threshold cannot.
            for (int r = 0; r < rows.length; r++) column[r] = rows[r][f] + 0.0;
            levels[f] = distinct(column);
            for (int r = 0; r < rows.length; r++) ranks[f][r] = Arrays.binarySearch(levels[f], column[r]);
        }
        return new RankedTable(
                ranks, levels, Training.labels(examples), examples.outputs().size());
    }

    private static double[] distinct(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 1;
        for (double value : sorted) {
            if (value != sorted[count - 1]) sorted[count++] = value;
        }
        return Arrays.copyOf(sorted, count);
    }

    int width() {
        return ranks.length;
    }

    int size() {
        return labels.length;
    }

    double value(int feature, int row) {
        return levels[feature][ranks[feature][row]];
    }

    /** A threshold that parts two rows, of which the first has the lower value. */
    double between(int feature, int lowerRow, int upperRow) {
        double lower = value(feature, lowerRow);
        double upper = value(feature, upperRow);
        double middle = lower / 2 + upper / 2;
        return middle < upper ? middle : lower;
    }

    /** How many classes have rows, given the rows of each. */
    static int classesIn(int[] counts) {
        int classes = 0;
        for (int count : counts) {
            if (count > 0) classes++;
        }
        return classes;
    }
}
