package sinew.learner.adaptive;

import java.util.Arrays;
import java.util.Random;
import sinew.api.learner.Examples;
import sinew.learner.common.Training;
import sinew.numerics.Vectors;

/**
 * Up to {@link #WIDEST} features pass as they are. Wider ones, such as a grid's, are projected on their leading
 * principal components, which bounds the cost of everything after.
 *
 * @param components none if features pass as they are
 */
record Reduction(int features, double[][] components) {
    /** The width of {@code logcov} on two armbands. */
    static final int WIDEST = 136;

    private static final int COMPONENTS = 48;
    private static final int ITERATIONS = 4;

    /** Subspace iteration on the standardised features, from a fixed start. */
    static Reduction fit(Examples examples) throws InterruptedException {
        int width = examples.width();
        if (width <= WIDEST) return new Reduction(width, new double[0][]);
        double[][] rows = Training.rows(examples);
        double[] mean = Algebra.mean(rows);
        Arrays.setAll(rows, r -> Algebra.minus(rows[r], mean));
        double[] scale = new double[width];
        for (double[] row : rows) Arrays.setAll(scale, i -> scale[i] + row[i] * row[i]);
        Arrays.setAll(scale, i -> scale[i] > 1e-20 * rows.length * mean[i] * mean[i] ? 1 / Math.sqrt(scale[i]) : 0);
        for (double[] row : rows) Arrays.setAll(row, i -> row[i] * scale[i]);

        Random random = new Random(1);
        double[][] basis = new double[Math.max(1, Math.min(COMPONENTS, rows.length / 4))][width];
        for (double[] vector : basis) Arrays.setAll(vector, i -> random.nextGaussian());
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Training.stopIfInterrupted();
            basis = Algebra.times(Algebra.applyToEach(rows, basis), rows);
            orthonormalise(basis);
        }
        for (double[] vector : basis) Arrays.setAll(vector, i -> vector[i] * scale[i]);
        return new Reduction(width, basis);
    }

    private static void orthonormalise(double[][] basis) {
        for (int i = 0; i < basis.length; i++) {
            double[] vector = basis[i];
            double before = Math.sqrt(Vectors.dot(vector, vector));
            for (int j = 0; j < i; j++) Vectors.addScaled(vector, -Vectors.dot(vector, basis[j]), basis[j]);
            double norm = Math.sqrt(Vectors.dot(vector, vector));
            Arrays.setAll(vector, k -> norm > 1e-9 * before ? vector[k] / norm : 0);
        }
    }

    int width() {
        return components.length == 0 ? features : components.length;
    }

    /** A new array of the reduced features. */
    double[] apply(double[] row) {
        return components.length == 0 ? row.clone() : Algebra.apply(components, row);
    }

    /** The matrix that reduces features and then applies {@code next}. */
    double[][] then(double[][] next) {
        return components.length == 0 ? next : Algebra.times(next, components);
    }
}
