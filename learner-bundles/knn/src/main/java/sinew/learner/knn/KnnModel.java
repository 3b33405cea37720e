package sinew.learner.knn;

import java.util.Arrays;
import java.util.Optional;
import sinew.api.PlainData;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.learner.common.Saved;
import sinew.numerics.Vectors;

/**
 * The examples themselves. Scores are shares of the vote.
 *
 * @param columns each feature's value in every row
 */
record KnnModel(int k, int classes, double[][] columns, int[] labels) implements Model {
    private static final int VERSION = 1;

    static KnnModel load(PlainData data) {
        Saved saved = new Saved(data.requireVersionAtMost(VERSION));
        int k = saved.count("k");
        int classes = saved.count("classes");
        int[] labels = saved.indices("labels", Saved.ANY, classes);
        Saved.require("k", k <= labels.length);
        return new KnnModel(k, classes, saved.matrix("columns", Saved.ANY, labels.length), labels);
    }

    @Override
    public Optional<PlainData> save() {
        return Optional.of(PlainData.ofVersion(VERSION)
                .with("k", k)
                .with("classes", classes)
                .with("columns", columns)
                .with("labels", Saved.numbers(labels)));
    }

    @Override
    public Predictor predictor() {
        double[] distances = new double[labels.length];
        int[] nearest = new int[k];
        return (features, scores) -> {
            Vectors.squaredDistances(features, columns, distances);
            findNearest(distances, nearest);
            Arrays.fill(scores, 0, classes, 0);
            for (int row : nearest) scores[labels[row]]++;
            for (int c = 0; c < classes; c++) scores[c] /= k;
        };
    }

    /** Writes the rows of least distance, the earlier of them in a tie. */
    private static void findNearest(double[] distances, int[] nearest) {
        int last = nearest.length - 1;
        for (int row = 0; row < distances.length; row++) {
            if (row > last && distances[row] >= distances[nearest[last]]) continue;
            int at = Math.min(row, last);
            for (; at > 0 && distances[nearest[at - 1]] > distances[row]; at--) nearest[at] = nearest[at - 1];
            nearest[at] = row;
        }
    }
}
