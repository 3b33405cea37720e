package sinew.learner.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import sinew.api.learner.Examples;
import sinew.api.learner.Model;

/** What a model says, in the forms that tests compare. */
public final class Scores {
    private Scores() {}

    /** The scores of one row, which must all be written and finite. */
    public static double[] of(Model model, int outputs, double... features) {
        double[] scores = new double[outputs];
        Arrays.fill(scores, Double.NaN);
        model.predictor().predict(features, scores);
        assertTrue(Arrays.stream(scores).allMatch(Double::isFinite), () -> Arrays.toString(scores));
        return scores;
    }

    public static int winner(double[] scores) {
        int winner = 0;
        for (int i = 1; i < scores.length; i++) {
            if (scores[i] > scores[winner]) winner = i;
        }
        return winner;
    }

    /** The winner's share of the positive scores. */
    public static double confidence(double[] scores) {
        return scores[winner(scores)]
                / Arrays.stream(scores).filter(score -> score > 0).sum();
    }

    public static double accuracy(Model model, Examples test) {
        double right = 0;
        for (int row = 0; row < test.size(); row++) {
            if (winner(of(model, test.outputs().size(), test.features(row))) == test.label(row)) right++;
        }
        return right / test.size();
    }

    public static void assertAlike(Model expected, Model actual, Examples test, double tolerance) {
        int outputs = test.outputs().size();
        for (int row = 0; row < test.size(); row++) {
            double[] features = test.features(row);
            assertArrayEquals(of(expected, outputs, features), of(actual, outputs, features), tolerance);
        }
    }
}
