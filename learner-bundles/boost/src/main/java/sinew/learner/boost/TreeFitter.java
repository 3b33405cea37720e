package sinew.learner.boost;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Fits trees whose leaves are Newton steps. As in a random forest, a split tries the square root of the features, which
 * keeps the trees from all leaning on one electrode. For one thread.
 */
final class TreeFitter {
    /** The penalty on a leaf's squared value. */
    private static final double LAMBDA = 1;

    private record Split(int feature, int lastBin, double quality) {}

    private final Bins bins;
    private final int splits;
    private final double rate;
    private final Random random;
    private final int[] features;
    private final int featuresToTry;
    private final int[] rows;
    private final double[] binResiduals = new double[Bins.MOST];
    private final double[] binCurvatures = new double[Bins.MOST];

    TreeFitter(Bins bins, int depth, double rate, Random random) {
        this.bins = bins;
        this.rate = rate;
        this.random = random;
        splits = (1 << depth) - 1;
        features = IntStream.range(0, bins.edges().length)
                .filter(f -> bins.edges()[f].length > 0)
                .toArray();
        featuresToTry = (int) Math.ceil(Math.sqrt(features.length));
        rows = new int[bins.codes()[0].length];
    }

    /** Takes, for each row, the loss's slope (negated) and curvature with respect to the class's log-odds. */
    BoostTree fit(int label, double[] residuals, double[] curvatures) {
        BoostTree tree = new BoostTree(label, new int[splits], new double[splits], new double[splits + 1]);
        Arrays.fill(tree.thresholds(), BoostTree.NO_SPLIT);
        Arrays.setAll(rows, row -> row);
        fill(tree, 0, 0, rows.length, residuals, curvatures);
        return tree;
    }

    private void fill(BoostTree tree, int node, int from, int to, double[] residuals, double[] curvatures) {
        double residual = 0;
        double curvature = 0;
        for (int i = from; i < to; i++) {
            residual += residuals[rows[i]];
            curvature += curvatures[rows[i]];
        }
        if (node >= splits) {
            tree.leaves()[node - splits] = rate * residual / (curvature + LAMBDA);
            return;
        }
        Split best = new Split(-1, 0, quality(residual, curvature));
        for (int tried = 0; tried < featuresToTry; tried++) {
            int feature = draw(tried);
            sumByBin(feature, from, to, residuals, curvatures);
            best = better(best, feature, residual, curvature);
        }
        int middle = to;
        if (best.feature() >= 0) {
            tree.features()[node] = best.feature();
            tree.thresholds()[node] = bins.edges()[best.feature()][best.lastBin()];
            middle = partition(best, from, to);
            fill(tree, 2 * node + 2, middle, to, residuals, curvatures);
        }
        fill(tree, 2 * node + 1, from, middle, residuals, curvatures);
    }

    /** Draws one of the features that this node has not tried. */
    private int draw(int tried) {
        int drawn = tried + random.nextInt(features.length - tried);
        int feature = features[drawn];
        features[drawn] = features[tried];
        features[tried] = feature;
        return feature;
    }

    private void sumByBin(int feature, int from, int to, double[] residuals, double[] curvatures) {
        Arrays.fill(binResiduals, 0);
        Arrays.fill(binCurvatures, 0);
        byte[] codes = bins.codes()[feature];
        for (int i = from; i < to; i++) {
            int row = rows[i];
            binResiduals[codes[row]] += residuals[row];
            binCurvatures[codes[row]] += curvatures[row];
        }
    }

    /** The best split of the bins just summed, unless an earlier one is as good. */
    private Split better(Split earlier, int feature, double residual, double curvature) {
        Split best = earlier;
        double leftResidual = 0;
        double leftCurvature = 0;
        for (int bin = 0; bin < bins.edges()[feature].length; bin++) {
            leftResidual += binResiduals[bin];
            leftCurvature += binCurvatures[bin];
            double quality =
                    quality(leftResidual, leftCurvature) + quality(residual - leftResidual, curvature - leftCurvature);
            if (quality > best.quality() + 1e-12) best = new Split(feature, bin, quality);
        }
        return best;
    }

    /** Twice the loss that one Newton step saves on these rows. */
    private static double quality(double residual, double curvature) {
        return residual * residual / (curvature + LAMBDA);
    }

    private int partition(Split split, int from, int to) {
        byte[] codes = bins.codes()[split.feature()];
        int middle = from;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            if (codes[row] <= split.lastBin()) {
                rows[i] = rows[middle];
                rows[middle++] = row;
            }
        }
        return middle;
    }
}
