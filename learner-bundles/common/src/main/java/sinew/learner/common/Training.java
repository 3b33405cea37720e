package sinew.learner.common;

import java.util.Arrays;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.learner.Examples;

/** What most learners do with their settings and examples before and while they fit. */
public final class Training {
    private Training() {}

    /** Returns a setting that must be above zero, which a Metatype range cannot say. */
    public static double positive(String key, double value) {
        if (value > 0 && Double.isFinite(value)) return value;
        throw new BadInputException(key + " must be a number above 0, not " + Numbers.plain(value));
    }

    /** Returns a setting for which 0 stands for an automatic value. */
    public static double positiveOr(double automatic, String key, double value) {
        return value == 0 ? automatic : positive(key, value);
    }

    /** Refuses continuous targets, and features that are not finite. */
    public static void requireClasses(String learner, Examples examples) {
        if (examples.continuous()) {
            throw new BadInputException(
                    learner + " learns labels, not continuous targets: use a regression such as ridge");
        }
        requireFinite(examples);
    }

    public static void requireFinite(Examples examples) {
        for (int row = 0; row < examples.size(); row++) {
            if (!finite(examples.features(row)) || !finite(examples.target(row))) {
                throw new BadInputException("repetition " + (examples.repetition(row) + 1)
                        + " gives a feature or target that is not a finite number: leave it out or record it again");
            }
        }
    }

    private static boolean finite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) return false;
        }
        return true;
    }

    /** Refuses examples that cannot update a model of that many features and outputs. */
    public static void requireSequel(int width, int outputs, Examples examples) {
        if (examples.width() != width || examples.outputs().size() < outputs) {
            throw new BadInputException("a model of " + width + " features and " + outputs
                    + " outputs cannot be updated with " + examples.width() + " features and "
                    + examples.outputs().size() + " outputs: fit a new one");
        }
    }

    /** The examples' own feature rows, which nobody changes. */
    public static double[][] rows(Examples examples) {
        double[][] rows = new double[examples.size()][];
        Arrays.setAll(rows, examples::features);
        return rows;
    }

    public static int[] labels(Examples examples) {
        int[] labels = new int[examples.size()];
        Arrays.setAll(labels, examples::label);
        return labels;
    }

    /** How many rows each class has. */
    public static double[] counts(Examples examples) {
        double[] counts = new double[examples.outputs().size()];
        for (int row = 0; row < examples.size(); row++) counts[examples.label(row)]++;
        return counts;
    }

    public static void stopIfInterrupted() throws InterruptedException {
        if (Thread.interrupted()) throw new InterruptedException();
    }
}
