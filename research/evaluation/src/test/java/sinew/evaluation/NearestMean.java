package sinew.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;

/** Decides by the first feature alone, so that outcomes can be worked out on paper. It notes all that it is shown. */
public final class NearestMean implements Learner {
    /** For each fit, the first feature of each repetition. */
    public final List<List<Double>> fits = new CopyOnWriteArrayList<>();

    /** For each unlabelled session, the first feature of each window. */
    public final List<List<Double>> streams = new ArrayList<>();

    @Override
    public Model fit(Examples examples) {
        fits.add(IntStream.range(0, examples.size())
                .filter(row -> row == 0 || examples.repetition(row) != examples.repetition(row - 1))
                .mapToObj(row -> examples.features(row)[0])
                .toList());
        return new Means(
                IntStream.range(0, examples.outputs().size())
                        .mapToObj(label -> IntStream.range(0, examples.size())
                                .filter(row -> examples.label(row) == label)
                                .mapToDouble(row -> examples.features(row)[0])
                                .average()
                                .orElseThrow())
                        .toList(),
                streams,
                0);
    }

    /** Every mean rises by 1 for each session in which it has adapted before. */
    private record Means(List<Double> means, List<List<Double>> streams, int days) implements AdaptiveModel {
        @Override
        public Predictor predictor() {
            return (features, scores) -> {
                for (int i = 0; i < scores.length; i++) {
                    scores[i] = 1 / (1 + Math.abs(features[0] - means.get(i) - Math.max(0, days - 1)));
                }
            };
        }

        @Override
        public int batchSize() {
            return 1;
        }

        @Override
        public AdaptiveModel adapt(double[][] rows) {
            streams.get(streams.size() - 1).add(rows[0][0]);
            return this;
        }

        @Override
        public AdaptiveModel newSession() {
            streams.add(new ArrayList<>());
            return new Means(means, streams, days + 1);
        }

        @Override
        public double drift() {
            return days;
        }
    }
}
