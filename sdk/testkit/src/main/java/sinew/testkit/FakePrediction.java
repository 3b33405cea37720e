package sinew.testkit;

import sinew.api.controller.Prediction;

/** A fixed prediction, for testing a controller. */
public final class FakePrediction implements Prediction {
    private final int label;
    private final double confidence;
    private final double[] scores;
    private final double noneOfThese;

    private FakePrediction(int label, double confidence, double[] scores, double noneOfThese) {
        this.noneOfThese = noneOfThese;
        this.label = label;
        this.confidence = confidence;
        this.scores = scores;
    }

    /** As Sinew decides: the first largest score wins, and its share of the positive scores is the confidence. */
    public static FakePrediction of(double... scores) {
        return new FakePrediction(Prediction.winnerOf(scores), Prediction.confidenceOf(scores), scores.clone(), 0);
    }

    /** {@link Prediction#NONE}, with a score of 0 for each of that many labels. */
    public static FakePrediction none(int labels) {
        return new FakePrediction(NONE, 0, new double[labels], 0);
    }

    /** The same scores, from a learner that gives this probability to the window being none of the labels. */
    public FakePrediction withNoneOfThese(double probability) {
        return new FakePrediction(label, confidence, scores, probability);
    }

    @Override
    public double noneOfThese() {
        return noneOfThese;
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
