package sinew.learner.adaptive;

import java.util.Arrays;
import sinew.api.learner.Predictor;
import sinew.numerics.Vectors;

/**
 * Gives each window its posteriors, by itself and with every class equally likely. A class is where today's contractions
 * put it or, less likely, anywhere that it might have been: so a wrong label cannot take a gesture away.
 */
final class Scorer implements Predictor {
    private final Session current;
    private final Session trusted;
    private final Space space;
    private final double[] point;

    Scorer(Follower follower) {
        current = follower.current();
        trusted = follower.trusted();
        space = current.space();
        point = new double[space.axes()];
    }

    @Override
    public void predict(double[] features, double[] scores) {
        space.placeFeatures(features, point);
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < space.classes(); k++) {
            double score = Math.max(
                    trusted.today(k).logDensity(point), trusted.usual(k).logDensity(point) - Tuning.FALLBACK_COST);
            if (current != trusted) score = Math.max(score, current.today(k).logDensity(point));
            scores[space.memory().habits().get(k).output()] = Double.isFinite(score) ? score : -Double.MAX_VALUE;
        }
        Vectors.softmax(scores);
    }
}
