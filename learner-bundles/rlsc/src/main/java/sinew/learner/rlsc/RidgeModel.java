package sinew.learner.rlsc;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sinew.api.Motion;
import sinew.api.PlainData;
import sinew.api.learner.Examples;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.learner.common.Saved;

/**
 * Scores that are the regression's outputs, unclipped. Rest is no action: its rows ask 0 of every action, and its own
 * score is derived from theirs.
 *
 * @param rest the index of the class {@code rest}, or {@link #NO_REST}
 */
record RidgeModel(LeastSquares solution, boolean continuous, int rest) implements Model {
    private static final int VERSION = 1;
    private static final int NO_REST = -1;

    /** The activation at which an action beats rest: the dead band of stepwise control. */
    private static final double ACTIVE = 0.3;

    static RidgeModel of(LeastSquares solution, Examples examples) {
        List<String> labels = examples.continuous() ? List.of() : examples.outputs();
        int rest = IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).equalsIgnoreCase(Motion.REST))
                .findFirst()
                .orElse(NO_REST);
        return new RidgeModel(solution, examples.continuous(), rest);
    }

    static RidgeModel load(PlainData data) {
        LeastSquares solution = LeastSquares.load(new Saved(data.requireVersionAtMost(VERSION)));
        double rest = data.number("rest");
        Saved.require("rest", Saved.isIndex(rest, NO_REST, solution.outputs()));
        return new RidgeModel(solution, data.number("continuous") != 0, (int) rest);
    }

    @Override
    public Optional<PlainData> save() {
        return Optional.of(solution.addTo(PlainData.ofVersion(VERSION))
                .with("continuous", continuous ? 1 : 0)
                .with("rest", rest));
    }

    @Override
    public Predictor predictor() {
        if (rest == NO_REST) return continuous ? solution.regression() : solution.classification();
        Predictor activations = solution.regression();
        return (features, scores) -> {
            activations.predict(features, scores);
            scores[rest] = 0;
            double strongest = 0;
            for (double activation : scores) strongest = Math.max(strongest, activation);
            // Falls from 1, when nothing is active, and crosses the strongest action at ACTIVE.
            scores[rest] = Math.max(0, 1 - strongest * (1 - ACTIVE) / ACTIVE);
        };
    }
}
