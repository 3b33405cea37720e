package sinew.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;

/**
 * Checks a learner on noisy and lopsided calibrations. Doing badly on them is only a warning. Each class is a cloud
 * around a corner of the unit cube: {@code a} on the first feature, {@code b} on the second, and so on.
 */
record NoisyClasses(Learner learner, int width) {
    private static final List<String> ABC = List.of("a", "b", "c");
    private static final int ROWS = 40;
    private static final double SPREAD = 0.15;
    private static final double LEAST_ACCURACY = 0.95;
    /** How much surer than on a border a model must be inside a class, for a threshold to fit between. */
    private static final double LEAST_MARGIN = 0.05;

    void learnsInAnyOrder() throws InterruptedException {
        for (List<String> labels : List.of(ABC, List.of("a", "b"), List.of("b", "a"))) {
            List<String> order = labels.stream().sorted().toList();
            Model model = fit(clouds(labels, order, SPREAD, 1).build());
            expectLearnt(model, clouds(labels, order, SPREAD, 2).build(), "with the classes " + labels);
        }
    }

    void learnsFromLittle() throws InterruptedException {
        expectLearnt(fit(withConstants(1)), withConstants(2), "beside constant features");

        List<String> four = List.of("a", "b", "c", "d");
        Model lopsided = fit(clouds(four, ABC, SPREAD, 1).add("d", centre("d")).build());
        expectLearnt(lopsided, clouds(four, ABC, SPREAD, 2).build(), "beside a class of one row");

        Examples two = Examples.ofClasses(List.of("a", "b"))
                .add("a", centre("a"))
                .add("b", centre("b"))
                .build();
        Verdict.within("one row of each class", () -> TrainingExamples.scores(fit(two), TrainingExamples.rows(two), 2));
    }

    private Examples withConstants(long seed) {
        return TrainingExamples.changed(clouds(ABC, ABC, SPREAD, seed).build(), ABC, row -> {
            row[width - 1] = 0.1;
            if (width - 2 >= ABC.size()) row[width - 2] = 0;
            return row;
        });
    }

    void avoidsEmptyClasses() throws InterruptedException {
        List<String> labels = List.of("x", "a", "b", "y", "c");
        Model fitted = fit(clouds(labels, ABC, SPREAD, 1).build());
        double[][] strays = cloud(new double[width], 100, 3, new Random(5));
        for (Model model : List.of(fitted, fitted.save().map(learner::load).orElse(fitted))) {
            for (double[] scores : TrainingExamples.scores(model, strays, labels.size())) {
                if (!ABC.contains(labels.get(FakePrediction.of(scores).label()))) {
                    throw Verdict.warned("far from the examples, it decides on a class that it has never seen");
                }
            }
            expectLearnt(model, clouds(labels, ABC, SPREAD, 2).build(), "beside classes without rows");
        }
    }

    void doubtsBorders() throws InterruptedException {
        Model model = fit(clouds(ABC, ABC, 2 * SPREAD, 1).build());
        double[] between = new double[width];
        Arrays.fill(between, 0, 2, 0.5);
        double inside = confidenceAround(centre("a"), model);
        double border = confidenceAround(between, model);
        if (inside <= border + LEAST_MARGIN) {
            throw Verdict.warned(
                    "its confidence is " + Numbers.rounded(inside, 2) + " inside and " + Numbers.rounded(border, 2)
                            + " on the border, so rejection will not work; write posteriors or vote shares as the scores");
        }
    }

    private static double confidenceAround(double[] point, Model model) {
        return Arrays.stream(TrainingExamples.scores(model, cloud(point, ROWS, 0.1, new Random(2)), ABC.size()))
                .mapToDouble(scores -> FakePrediction.of(scores).confidence())
                .average()
                .orElseThrow();
    }

    private Model fit(Examples examples) throws InterruptedException {
        try {
            return learner.fit(examples);
        } catch (BadInputException e) {
            throw Verdict.warned("it refused: " + e.getMessage());
        }
    }

    private static void expectLearnt(Model model, Examples test, String circumstances) {
        long right = TrainingExamples.countRight(model, test);
        if (right <= LEAST_ACCURACY * test.size()) {
            throw Verdict.warned("it gets " + right + " of " + test.size() + " rows right " + circumstances);
        }
    }

    /** Examples with these outputs, of which those in {@code present} have rows. */
    private Examples.Builder clouds(List<String> outputs, List<String> present, double spread, long seed) {
        Random random = new Random(seed);
        Examples.Builder builder = Examples.ofClasses(outputs);
        // Two repetitions of each, for learners that validate on one that is left out.
        for (int repetition = 0; repetition < 2; repetition++) {
            for (String label : present) builder.add(label, cloud(centre(label), ROWS / 2, spread, random));
        }
        return builder;
    }

    private double[] centre(String label) {
        double[] centre = new double[width];
        centre[label.charAt(0) - 'a'] = 1;
        return centre;
    }

    private static double[][] cloud(double[] centre, int rows, double spread, Random random) {
        double[][] cloud = new double[rows][centre.length];
        for (double[] row : cloud) Arrays.setAll(row, i -> centre[i] + spread * random.nextGaussian());
        return cloud;
    }
}
