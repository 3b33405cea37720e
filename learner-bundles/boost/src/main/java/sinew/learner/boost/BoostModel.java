package sinew.learner.boost;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import sinew.api.PlainData;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.learner.common.Saved;
import sinew.numerics.Vectors;

/**
 * Trees whose values add up to log-odds. Scores are probabilities.
 *
 * @param counts the rows of each class
 */
record BoostModel(int width, double[] counts, BoostTree[] trees) implements Model {
    private static final int VERSION = 1;

    /** Writes the log-odds before any tree: even among the classes that have rows. */
    static void start(double[] counts, double[] logOdds) {
        for (int c = 0; c < counts.length; c++) logOdds[c] = counts[c] > 0 ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public Predictor predictor() {
        return (features, scores) -> {
            start(counts, scores);
            for (BoostTree tree : trees) scores[tree.label()] += tree.value(features);
            Vectors.softmax(scores);
        };
    }

    @Override
    public Optional<PlainData> save() {
        return Optional.of(PlainData.ofVersion(VERSION)
                .with("width", width)
                .with("counts", counts)
                .with(
                        "labels",
                        Arrays.stream(trees).mapToDouble(BoostTree::label).toArray())
                .with("features", table(tree -> Saved.numbers(tree.features())))
                .with("thresholds", table(BoostTree::thresholds))
                .with("leaves", table(BoostTree::leaves)));
    }

    private double[][] table(Function<BoostTree, double[]> row) {
        return Arrays.stream(trees).map(row).toArray(double[][]::new);
    }

    static BoostModel load(PlainData data) {
        Saved saved = new Saved(data.requireVersionAtMost(VERSION));
        int width = saved.count("width");
        double[] counts = data.row("counts");
        int[] labels = saved.indices("labels", Saved.ANY, counts.length);
        double[][] features = saved.matrix("features", labels.length, Saved.ANY);
        double[][] thresholds = saved.matrix("thresholds", labels.length, features[0].length);
        double[][] leaves = saved.matrix("leaves", labels.length, features[0].length + 1);
        BoostTree[] trees = new BoostTree[labels.length];
        Arrays.setAll(
                trees,
                t -> new BoostTree(labels[t], Saved.indices("features", features[t], width), thresholds[t], leaves[t]));
        return new BoostModel(width, counts, trees);
    }
}
