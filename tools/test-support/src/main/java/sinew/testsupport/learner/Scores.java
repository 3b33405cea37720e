package sinew.testsupport.learner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import sinew.api.learner.Examples;
import sinew.api.learner.Model;
import sinew.testkit.FakePrediction;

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
        return FakePrediction.of(scores).label();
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
