package sinew.learner.adaptive;

import java.util.Arrays;
import sinew.api.learner.Predictor;
import sinew.numerics.Vectors;

/**
 * Gives each window its posteriors, by itself and with every class equally likely. A class is where today's contractions
 * put it or, less likely, anywhere that it might have been: so a wrong label cannot take a gesture away.
 */
final class WindowScorer implements Predictor {
    private final SessionEvidence current;
    private final SessionEvidence trusted;
    private final Subspace space;
    private final double[] point;

    WindowScorer(SessionTracker tracker) {
        current = tracker.current();
        trusted = tracker.trusted();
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
            scores[space.memory().baselines().get(k).output()] = Double.isFinite(score) ? score : -Double.MAX_VALUE;
        }
        Vectors.softmax(scores);
    }
}
