package sinew.learner.rlsc;

import java.util.Optional;
import sinew.api.PlainData;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.learner.common.Saved;
import sinew.numerics.Vectors;

/**
 * Scores each class by a weighted sum of a row's similarities to the rows that were learnt.
 *
 * @param columns each feature's value in every learnt row
 * @param weights for each class, the weight of every learnt row
 */
record KernelModel(double gamma, double[][] columns, double[][] weights) implements Model {
    private static final int VERSION = 1;

    /** Writes exp(-gamma |features - row|²) for every row. */
    static void similarities(double gamma, double[][] columns, double[] features, double[] out) {
        Vectors.squaredDistances(features, columns, out);
        for (int row = 0; row < out.length; row++) out[row] = Math.exp(-gamma * out[row]);
    }

    static KernelModel load(PlainData data) {
        Saved saved = new Saved(data.requireVersionAtMost(VERSION));
        double[][] columns = saved.matrix("columns", Saved.ANY, Saved.ANY);
        double gamma = data.number("gamma");
        Saved.require("gamma", gamma > 0);
        return new KernelModel(gamma, columns, saved.matrix("weights", Saved.ANY, columns[0].length));
    }

    @Override
    public Optional<PlainData> save() {
        return Optional.of(PlainData.ofVersion(VERSION)
                .with("gamma", gamma)
                .with("columns", columns)
                .with("weights", weights));
    }

    @Override
    public Predictor predictor() {
        double[] terms = new double[columns[0].length];
        return LeastSquares.amongLearnt(weights, (features, scores) -> {
            similarities(gamma, columns, features, terms);
            for (int c = 0; c < weights.length; c++) scores[c] = Vectors.dot(weights[c], terms);
        });
    }
}
