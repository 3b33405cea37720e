package sinew.testsupport.learner;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import sinew.api.learner.Examples;

/** Seeded examples: each class, named by one letter from {@code a} to {@code f}, is a cloud around a corner of a cube. */
public final class Clouds {
    public static final int WIDTH = 6;

    private record Repetition(String label, double[][] rows) {}

    private final List<Repetition> repetitions;

    private Clouds(List<Repetition> repetitions) {
        this.repetitions = repetitions;
    }

    /** One repetition of that many rows for each letter. */
    public static Clouds of(String letters, int rows, double spread, long seed) {
        Random random = new Random(seed);
        List<Repetition> repetitions = new ArrayList<>();
        for (String label : labels(letters)) {
            double[][] cloud = new double[rows][];
            for (int r = 0; r < rows; r++) {
                cloud[r] = centre(label);
                for (int i = 0; i < WIDTH; i++) cloud[r][i] += spread * random.nextGaussian();
            }
            repetitions.add(new Repetition(label, cloud));
        }
        return new Clouds(repetitions);
    }

    public static double[] centre(String label) {
        double[] centre = new double[WIDTH];
        centre[label.charAt(0) - 'a'] = 1;
        return centre;
    }

    public Clouds plus(Clouds others) {
        List<Repetition> all = new ArrayList<>(repetitions);
        all.addAll(others.repetitions);
        return new Clouds(all);
    }

    /** These clouds with a copy of each row changed. */
    public Clouds map(UnaryOperator<double[]> change) {
        List<Repetition> changed = new ArrayList<>();
        for (Repetition repetition : repetitions) {
            double[][] rows = repetition.rows().clone();
            for (int r = 0; r < rows.length; r++) rows[r] = change.apply(rows[r].clone());
            changed.add(new Repetition(repetition.label(), rows));
        }
        return new Clouds(changed);
    }

    /** The examples, with these letters as their outputs. */
    public Examples as(String outputs) {
        Examples.Builder builder = Examples.ofClasses(labels(outputs));
        for (Repetition repetition : repetitions) builder.add(repetition.label(), repetition.rows());
        return builder.build();
    }

    private static List<String> labels(String letters) {
        return letters.chars().mapToObj(Character::toString).toList();
    }
}
