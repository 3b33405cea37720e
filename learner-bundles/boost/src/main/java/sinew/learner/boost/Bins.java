package sinew.learner.boost;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import sinew.learner.common.Training;
import sinew.numerics.Matrices;

/**
 * Each feature cut into bins with about equally many rows, so that finding a split needs no sorting.
 *
 * @param edges for each feature, the upper edge of every bin but the last
 * @param codes for each feature, the bin of every row
 */
record Bins(double[][] edges, byte[][] codes) {
    static final int MOST = 64;

    static Bins of(double[][] rows) throws InterruptedException {
        double[][] columns = Matrices.transpose(rows);
        double[][] edges = new double[columns.length][];
        byte[][] codes = new byte[columns.length][rows.length];
        for (int f = 0; f < columns.length; f++) {
            Training.stopIfInterrupted();
            edges[f] = edgesOf(columns[f].clone());
            for (int r = 0; r < rows.length; r++) {
                int found = Arrays.binarySearch(edges[f], columns[f][r]);
                codes[f][r] = (byte) (found < 0 ? -found - 1 : found);
            }
        }
        return new Bins(edges, codes);
    }

    private static double[] edgesOf(double[] values) {
        Arrays.sort(values);
        int leastRows = (values.length + MOST - 1) / MOST;
        DoubleStream.Builder edges = DoubleStream.builder();
        int start = 0;
        for (int i = 1; i < values.length; i++) {
            if (i - start >= leastRows && values[i] > values[i - 1]) {
                edges.add(values[i - 1] / 2 + values[i] / 2);
                start = i;
            }
        }
        return edges.build().toArray();
    }
}
