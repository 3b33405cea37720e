package sinew.learner.adaptive;

import java.util.Arrays;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Predictor;
import sinew.testsupport.learner.Scores;

/** Drives a model as the core does: what is learnt from a batch is in force one batch later. */
final class Wearing {
    AdaptiveModel model;
    boolean doubted;

    Wearing(AdaptiveModel model) {
        this.model = model;
    }

    /** Returns the percentage of labelled windows that were decided rightly. */
    double play(Kanoga.Stream stream) throws InterruptedException {
        return play(stream, true);
    }

    double playFrozen(Kanoga.Stream stream) throws InterruptedException {
        return play(stream, false);
    }

    private double play(Kanoga.Stream stream, boolean adapting) throws InterruptedException {
        double[][] rows = stream.rows();
        double[] scores = new double[22];
        int right = 0;
        AdaptiveModel inForce = model;
        for (int from = 0; from < rows.length; from += model.batchSize()) {
            int to = Math.min(rows.length, from + model.batchSize());
            Predictor predictor = inForce.predictor();
            for (int i = from; i < to; i++) {
                predictor.predict(rows[i], scores);
                if (Scores.winner(scores) == stream.labels()[i]) right++;
            }
            inForce = model;
            if (adapting) model = model.adapt(Arrays.copyOfRange(rows, from, to));
            doubted |= model.doubt().isPresent();
        }
        return 100.0
                * right
                / Arrays.stream(stream.labels()).filter(label -> label >= 0).count();
    }

    void repeatForTenMinutes(Kanoga.Stream stream) throws InterruptedException {
        for (int windows = 0; windows < 12_000; windows += stream.rows().length) play(stream);
    }
}
