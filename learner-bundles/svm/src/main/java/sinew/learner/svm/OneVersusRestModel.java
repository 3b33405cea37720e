package sinew.learner.svm;

import java.util.Arrays;
import java.util.Optional;
import sinew.api.PlainData;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.learner.common.RandomMap;
import sinew.learner.common.Saved;
import sinew.numerics.RandomFeatures;
import sinew.numerics.Vectors;

/**
 * A linear machine on random features for each class that had rows. Scores are a softmax of their decision values.
 *
 * @param labels the output that each machine stands for
 */
record OneVersusRestModel(RandomFeatures map, int outputs, int[] labels, double[][] weights, double[] offsets)
        implements Model {
    private static final int VERSION = 1;

    /** Makes a window on the margin of every machine 95 % sure among eight classes. */
    private static final double SHARPNESS = 2.5;

    @Override
    public Predictor predictor() {
        double[] terms = new double[map.size()];
        return (features, scores) -> {
            map.map(features, terms);
            Arrays.fill(scores, Double.NEGATIVE_INFINITY);
            for (int c = 0; c < labels.length; c++)
                scores[labels[c]] = SHARPNESS * (Vectors.dot(weights[c], terms) + offsets[c]);
            Vectors.softmax(scores);
        };
    }

    @Override
    public Optional<PlainData> save() {
        return Optional.of(RandomMap.addTo(PlainData.ofVersion(VERSION), map)
                .with("outputs", outputs)
                .with("labels", Saved.numbers(labels))
                .with("weights", weights)
                .with("offsets", offsets));
    }

    static OneVersusRestModel load(PlainData data) {
        Saved saved = new Saved(data.requireVersionAtMost(VERSION));
        RandomFeatures map = RandomMap.load(saved);
        int outputs = saved.count("outputs");
        int[] labels = saved.indices("labels", Saved.ANY, outputs);
        return new OneVersusRestModel(
                map,
                outputs,
                labels,
                saved.matrix("weights", labels.length, map.size()),
                saved.row("offsets", labels.length));
    }
}
