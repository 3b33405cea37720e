package sinew.learner.adaptive;

import java.util.Arrays;
import sinew.numerics.Vectors;

/**
 * The latest windows, cut where the signal changed.
 *
 * @param steady a stretch that has ended, without the windows that straddle its edges; empty if there is none
 * @param pending the windows since
 */
record Segmentation(double[][] steady, double[][] pending) {
    private static final double SETTLE_SECONDS = 0.25;
    private static final double LONGEST_SECONDS = 2;

    static Segmentation of(double[][] rows, Subspace space, WindowTiming pace) {
        int end = change(rows, space, pace);
        if (end == 0 && rows.length >= Math.max(pace.rows(LONGEST_SECONDS), 3 * pace.overlap())) end = rows.length;
        int edge = pace.overlap() / 2;
        boolean usable = end - 2 * edge >= pace.rows(space.memory().tuning().shortest());
        return new Segmentation(
                usable ? Arrays.copyOfRange(rows, edge, end - edge) : new double[0][],
                Arrays.copyOfRange(rows, end, rows.length));
    }

    /** The split that explains most variance, if that is more than chance would and it has settled; otherwise 0. */
    private static int change(double[][] rows, Subspace space, WindowTiming pace) {
        if (rows.length < 2) return 0;
        double[][] points = Arrays.stream(rows).map(space::place).toArray(double[][]::new);
        double[] mean = Algebra.mean(points);
        double[] excess = new double[mean.length];
        double most = space.memory().tuning().cut() * pace.overlap() * space.axes();
        int best = 0;
        for (int split = 1; split < rows.length; split++) {
            Vectors.addScaled(excess, 1, Algebra.minus(points[split - 1], mean));
            double explained = Vectors.dot(excess, excess) * rows.length / split / (rows.length - split);
            if (explained > most) {
                most = explained;
                best = split;
            }
        }
        return rows.length - best >= pace.rows(SETTLE_SECONDS) ? best : 0;
    }
}
