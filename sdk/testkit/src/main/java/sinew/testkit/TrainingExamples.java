package sinew.testkit;

import static sinew.testkit.Verdict.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sinew.api.learner.Examples;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.api.learner.Scaling;

/** Examples of a width, scaled as a learner asks, and the marking of what it learns from them. */
record TrainingExamples(int width, Scaling scaling) {
    static final List<String> THREE = List.of("rest", "close", "open");
    static final List<String> FOUR = List.of("rest", "close", "open", "flex");

    Examples of(List<String> labels, long seed) {
        return changed(Synthetic.examples(labels, width, seed), labels, this::scaled);
    }

    private double[] scaled(double[] row) {
        return scaling == Scaling.STANDARD
                ? Arrays.stream(row).map(x -> (x - 0.4) / 0.25).toArray()
                : row;
    }

    /** The same outputs, with only the rows of some classes, each row changed. */
    static Examples changed(Examples examples, List<String> kept, UnaryOperator<double[]> change) {
        Examples.Builder builder = Examples.ofClasses(examples.outputs());
        for (int start = 0, end = 0; start < examples.size(); start = end) {
            while (end < examples.size() && examples.repetition(end) == examples.repetition(start)) end++;
            String label = examples.outputs().get(examples.label(start));
            if (!kept.contains(label)) continue;
            builder.add(
                    label,
                    IntStream.range(start, end)
                            .mapToObj(row -> change.apply(examples.features(row).clone()))
                            .toArray(double[][]::new));
        }
        return builder.build();
    }

    static double[][] rows(Examples examples) {
        return IntStream.range(0, examples.size())
                .mapToObj(row -> examples.features(row).clone())
                .toArray(double[][]::new);
    }

    static void requireUnchanged(Examples fresh, Examples used, String user) {
        for (int row = 0; row < fresh.size(); row++) {
            require(
                    Arrays.equals(fresh.features(row), used.features(row))
                            && Arrays.equals(fresh.target(row), used.target(row)),
                    user + " changed its examples, which are shared");
        }
    }

    /** A new predictor's scores for each row, which must be finite. */
    static double[][] scores(Model model, double[][] rows, int outputs) {
        Predictor predictor = model.predictor();
        double[][] scores = new double[rows.length][outputs];
        for (int row = 0; row < rows.length; row++) {
            double[] lent = rows[row].clone();
            Arrays.fill(scores[row], Double.NaN);
            predictor.predict(lent, scores[row]);
            Verdict.requireFinite(scores[row], "score");
            double none = predictor.noneOfThese();
            require(none >= 0 && none <= 1, "noneOfThese is " + none + ", which is no probability");
            require(Arrays.equals(lent, rows[row]), "predict changed its features");
        }
        return scores;
    }

    /** The scores on examples that no check learns from. */
    double[][] answers(Model model, List<String> labels) {
        return scores(model, rows(unseen(labels)), labels.size());
    }

    private Examples unseen(List<String> labels) {
        return of(labels, 99);
    }

    void requireLearnt(Model model, List<String> labels) {
        Examples test = unseen(labels);
        long right = countRight(model, test);
        require(right >= 0.85 * test.size(), "it gets " + right + " of " + test.size() + " well-separated rows right");
    }

    static long countRight(Model model, Examples test) {
        double[][] scores = scores(model, rows(test), test.outputs().size());
        return IntStream.range(0, test.size())
                .filter(row -> FakePrediction.of(scores[row]).label() == test.label(row))
                .count();
    }
}
