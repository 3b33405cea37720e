package sinew.learner.svm;

import java.util.Arrays;
import java.util.Optional;
import sinew.api.PlainData;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.learner.common.Saved;
import sinew.numerics.Vectors;

/**
 * A machine for each pair of the classes that had rows, laid out as LIBSVM has them. The class that wins most pairs has
 * the largest score. Scores add up to 1, and come from how far the window lies from each boundary.
 *
 * @param gamma of the Gaussian kernel, or {@link #LINEAR}
 * @param labels the output that each class stands for
 * @param starts where each class's support vectors start, and lastly their number
 * @param columns each feature's value in every support vector
 * @param coefficients each support vector's weight against each of the other classes
 * @param offsets for each pair
 */
record PairwiseModel(
        double gamma,
        int outputs,
        int[] labels,
        int[] starts,
        double[][] columns,
        double[][] coefficients,
        double[] offsets)
        implements Model {
    static final double LINEAR = 0;
    private static final int VERSION = 1;

    /** The log-odds of a window that lies on the margin, which makes it 95 % sure. */
    private static final double ODDS_AT_MARGIN = 3;

    /** Keeps the odds finite far from the calibration. */
    private static final double LONGEST_ODDS = 500;

    @Override
    public Predictor predictor() {
        double[] kernel = new double[columns[0].length];
        double[] wins = new double[labels.length];
        double[] shares = new double[labels.length];
        return (features, scores) -> {
            evaluateKernel(features, kernel);
            playPairs(kernel, wins, shares);
            Arrays.fill(scores, 0, outputs, 0);
            for (int c = 0; c < labels.length; c++) scores[labels[c]] = shares[c];
        };
    }

    private void evaluateKernel(double[] features, double[] kernel) {
        if (gamma == LINEAR) {
            Arrays.fill(kernel, 0);
            Vectors.addProduct(kernel, features, columns);
        } else {
            Vectors.squaredDistances(features, columns, kernel);
            for (int i = 0; i < kernel.length; i++) kernel[i] = Math.exp(-gamma * kernel[i]);
        }
    }

    /** A class's share is in proportion to 1 / (1 + the sum of the odds against it). */
    private void playPairs(double[] kernel, double[] wins, double[] shares) {
        Arrays.fill(wins, 0);
        Arrays.fill(shares, 1);
        int pair = 0;
        for (int first = 0; first < labels.length; first++) {
            for (int second = first + 1; second < labels.length; second++) {
                double lead = pull(first, coefficients[second - 1], kernel)
                        + pull(second, coefficients[first], kernel)
                        - offsets[pair++];
                wins[lead > 0 ? first : second]++;
                double odds = Math.exp(Math.max(-LONGEST_ODDS, Math.min(LONGEST_ODDS, ODDS_AT_MARGIN * lead)));
                shares[first] += 1 / odds;
                shares[second] += odds;
            }
        }
        for (int c = 0; c < shares.length; c++) shares[c] = -Math.log(shares[c]);
        Vectors.softmax(shares);
        favourWinner(wins, shares);
    }

    private double pull(int member, double[] weights, double[] kernel) {
        double sum = 0;
        for (int i = starts[member]; i < starts[member + 1]; i++) sum += weights[i] * kernel[i];
        return sum;
    }

    /** In a close contest, shares and wins can disagree. Wins decide, and shares break their ties. */
    private static void favourWinner(double[] wins, double[] shares) {
        Vectors.addScaled(wins, 0.5, shares);
        int winner = Vectors.indexOfMax(wins);
        int favourite = Vectors.indexOfMax(shares);
        double largest = shares[favourite];
        shares[favourite] = shares[winner];
        shares[winner] = largest;
    }

    @Override
    public Optional<PlainData> save() {
        return Optional.of(PlainData.ofVersion(VERSION)
                .with("gamma", gamma)
                .with("outputs", outputs)
                .with("labels", Saved.numbers(labels))
                .with("starts", Saved.numbers(starts))
                .with("columns", columns)
                .with("coefficients", coefficients)
                .with("offsets", offsets));
    }

    static PairwiseModel load(PlainData data) {
        Saved saved = new Saved(data.requireVersionAtMost(VERSION));
        int outputs = saved.count("outputs");
        int[] labels = saved.indices("labels", Saved.ANY, outputs);
        double[][] columns = saved.matrix("columns", Saved.ANY, Saved.ANY);
        int classes = labels.length;
        int vectors = columns[0].length;
        return new PairwiseModel(
                data.number("gamma"),
                outputs,
                labels,
                saved.indices("starts", classes + 1, vectors + 1),
                columns,
                saved.matrix("coefficients", classes - 1, vectors),
                saved.row("offsets", classes * (classes - 1) / 2));
    }
}
