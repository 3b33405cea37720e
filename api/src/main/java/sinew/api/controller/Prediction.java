package sinew.api.controller;

import org.osgi.annotation.versioning.ProviderType;

/** What the model made of one window. Labels are indices into {@link Calibration#labels}. */
@ProviderType
public interface Prediction {
    /** No label: rest, where the calibration has no class for it, or a rejected decision. */
    int NONE = -1;

    /** The winning label, or {@link #NONE}. */
    int label();

    /** From 0 to 1. */
    double confidence();

    /** The model's own score, which is not clipped. */
    double score(int label);

    /**
     * The probability, from 0 to 1, that the window is none of the labels; the label is then only the nearest. It is 0
     * with a learner that cannot tell.
     */
    default double noneOfThese() {
        return 0;
    }

    /** The index of the first largest score, which is the label that Sinew decides on. */
    static int winnerOf(double[] scores) {
        int winner = 0;
        for (int i = 1; i < scores.length; i++) {
            if (scores[i] > scores[winner]) winner = i;
        }
        return winner;
    }

    /** Sinew's confidence in the winner: its share of the positive scores, or 0 if there is none. */
    static double confidenceOf(double[] scores) {
        double positive = 0;
        for (double score : scores) positive += Math.max(0, score);
        return positive > 0 ? scores[winnerOf(scores)] / positive : 0;
    }
}
