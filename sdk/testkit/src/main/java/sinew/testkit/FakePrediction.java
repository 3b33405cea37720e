package sinew.testkit;

import sinew.api.controller.Prediction;

/** A fixed prediction, for testing a controller. */
public final class FakePrediction implements Prediction {
    private final int label;
    private final double confidence;
    private final double[] scores;

    private FakePrediction(int label, double confidence, double[] scores) {
        this.label = label;
        this.confidence = confidence;
        this.scores = scores;
    }

    /** As Sinew decides: the first largest score wins, and its share of the positive scores is the confidence. */
    public static FakePrediction of(double... scores) {
        int winner = 0;
        double positive = 0;
        for (int i = 0; i < scores.length; i++) {
            if (scores[i] > scores[winner]) winner = i;
            positive += Math.max(0, scores[i]);
        }
        return new FakePrediction(winner, positive > 0 ? scores[winner] / positive : 0, scores.clone());
    }

    /** {@link Prediction#NONE}, with a score of 0 for each of that many labels. */
    public static FakePrediction none(int labels) {
        return new FakePrediction(NONE, 0, new double[labels]);
    }

    @Override
    public int label() {
        return label;
    }

    @Override
    public double confidence() {
        return confidence;
    }

    @Override
    public double score(int label) {
        return scores[label];
    }
}
