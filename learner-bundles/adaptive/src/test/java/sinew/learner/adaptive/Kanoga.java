package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sinew.api.learner.Examples;
import sinew.testsupport.ZippedTables;

/** The first days of one subject of the Kanoga recordings, as {@code logcov} features of 200 ms every 50 ms. */
final class Kanoga {
    static final int[] EIGHT = {1, 2, 3, 4, 5, 6, 7, 8};
    static final int DAYS = 6;

    private static final int WINDOW = 40;
    private static final int STEP = 10;

    private final Map<String, double[][]> files;

    /** Trials joined into one signal. A window across a join has the label -1. */
    record Stream(double[][] rows, int[] labels) {}

    Kanoga(int subject) {
        files = ZippedTables.read("data/kanoga/sub" + subject + ".zip", "day[1-" + DAYS + "]/.*csv");
    }

    private double[][] trial(int day, int motion, int trial) {
        return files.get("day" + day + "/D" + day + "M" + motion + "T" + trial + ".csv");
    }

    /** Trials 1 and 2 of the first so many motions. */
    Examples calibration(int day, int motions) {
        return calibration(day, motions, UnaryOperator.identity());
    }

    Examples calibration(int day, int motions, UnaryOperator<double[]> change) {
        Examples.Builder builder = Examples.ofClasses(
                IntStream.rangeClosed(1, motions).mapToObj(String::valueOf).toList());
        for (int motion = 1; motion <= motions; motion++) {
            for (int trial = 1; trial <= 2; trial++)
                builder.add(
                        "" + motion,
                        features(Arrays.stream(trial(day, motion, trial))
                                .map(change)
                                .toArray(double[][]::new)));
        }
        return builder.build();
    }

    Stream stream(int day, int firstTrial, int... motions) {
        return stream(day, firstTrial, UnaryOperator.identity(), motions);
    }

    /** Two trials of each motion in a shuffled order, with every frame changed on the way. */
    Stream stream(int day, int firstTrial, UnaryOperator<double[]> change, int... motions) {
        List<int[]> order = new ArrayList<>();
        for (int motion : motions)
            order.addAll(List.of(new int[] {motion, firstTrial}, new int[] {motion, firstTrial + 1}));
        Collections.shuffle(order, new Random(day + 100L * firstTrial));
        double[][] rows = features(order.stream()
                .flatMap(each -> Arrays.stream(trial(day, each[0], each[1])))
                .map(change)
                .toArray(double[][]::new));
        int length = trial(day, 1, 1).length;
        int[] labels = new int[rows.length];
        Arrays.setAll(labels, i -> i * STEP % length + WINDOW <= length ? order.get(i * STEP / length)[0] - 1 : -1);
        return new Stream(rows, labels);
    }

    private static double[][] features(double[][] frames) {
        return IntStream.rangeClosed(0, (frames.length - WINDOW) / STEP)
                .mapToObj(i -> logCovariance(Arrays.copyOfRange(frames, i * STEP, i * STEP + WINDOW)))
                .toArray(double[][]::new);
    }

    private static double[] logCovariance(double[][] window) {
        double[][] covariance = new double[8][8];
        for (double[] frame : window) Algebra.addOuter(covariance, 1.0 / WINDOW, frame);
        Algebra.Eigen eigen = Algebra.eigen(covariance);
        double ridge = 0.01 * Arrays.stream(eigen.values()).sum() / 8;
        double[][] log = new double[8][8];
        for (int i = 0; i < 8; i++) Algebra.addOuter(log, Math.log(eigen.values()[i] + ridge), eigen.vectors()[i]);
        return IntStream.range(0, 8)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(log[i], i, 8))
                .toArray();
    }
}
