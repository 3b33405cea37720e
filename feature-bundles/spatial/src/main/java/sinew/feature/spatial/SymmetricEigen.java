package sinew.feature.spatial;

import java.util.Arrays;
import sinew.numerics.Vectors;

/**
 * The eigenvalues and eigenvectors of symmetric matrices of one size, by Householder reflections and then implicit QR
 * steps. Unlike EJML's decomposition it does not allocate, so it may run on the loop.
 */
final class SymmetricEigen {
    private static final double PRECISION = 0x1p-52;
    private static final double NEGLIGIBLE_SQUARE = 1e-60;
    private static final int MOST_STEPS_PER_VALUE = 60;

    private final int size;
    private final double[] diagonal;
    private final double[] beside;
    private final double[][] vectors;
    private final double[] normal;
    private final double[] image;

    SymmetricEigen(int size) {
        this.size = size;
        diagonal = new double[size];
        beside = new double[size];
        vectors = new double[size][size];
        normal = new double[size];
        image = new double[size];
    }

    /** Decomposes a matrix whose largest entries are of the order of 1, and overwrites it. */
    void decompose(double[][] matrix) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(vectors[i], 0);
            vectors[i][i] = 1;
        }
        for (int i = 0; i < size; i++) {
            if (i + 2 < size) reflect(matrix, i);
            diagonal[i] = matrix[i][i];
            if (i + 1 < size) beside[i] = matrix[i][i + 1];
        }
        for (int last = size - 1; last > 0; last--) {
            for (int step = 0; step < MOST_STEPS_PER_VALUE && !splitsAfter(last - 1); step++) {
                int first = last - 1;
                while (first > 0 && !splitsAfter(first - 1)) first--;
                shiftedStep(first, last);
            }
        }
    }

    /** The values are in no order. */
    double value(int index) {
        return diagonal[index];
    }

    double[] vector(int index) {
        return vectors[index];
    }

    /** Clears the row beyond the entry next to the diagonal. */
    private void reflect(double[][] matrix, int row) {
        int next = row + 1;
        Arrays.fill(normal, 0, next, 0);
        System.arraycopy(matrix[row], next, normal, next, size - next);
        double square = Vectors.dot(normal, normal);
        if (square < NEGLIGIBLE_SQUARE) return;
        matrix[row][next] = -Math.copySign(Math.sqrt(square), normal[next]);
        normal[next] -= matrix[row][next];
        double scale = 2 / Vectors.dot(normal, normal);

        combineRows(matrix, next, scale);
        Vectors.addScaled(image, -scale / 2 * Vectors.dot(normal, image), normal);
        for (int i = next; i < size; i++) {
            Vectors.addScaled(matrix[i], -normal[i], image);
            Vectors.addScaled(matrix[i], -image[i], normal);
        }
        combineRows(vectors, next, scale);
        for (int i = next; i < size; i++) Vectors.addScaled(vectors[i], -normal[i], image);
    }

    private void combineRows(double[][] rows, int from, double scale) {
        Arrays.fill(image, 0);
        for (int i = from; i < size; i++) Vectors.addScaled(image, scale * normal[i], rows[i]);
    }

    private boolean splitsAfter(int index) {
        return Math.abs(beside[index]) <= PRECISION * (Math.abs(diagonal[index]) + Math.abs(diagonal[index + 1]));
    }

    /** One QR step with Wilkinson's shift: rotations chase a bulge down the tridiagonal block. */
    private void shiftedStep(int first, int last) {
        double halfGap = (diagonal[last - 1] - diagonal[last]) / 2;
        double coupling = beside[last - 1] * beside[last - 1];
        double shift =
                diagonal[last] - coupling / (halfGap + Math.copySign(Math.sqrt(halfGap * halfGap + coupling), halfGap));
        double lead = diagonal[first] - shift;
        double bulge = beside[first];
        for (int k = first; k < last; k++) {
            double radius = Math.sqrt(lead * lead + bulge * bulge);
            double cos = radius == 0 ? 1 : lead / radius;
            double sin = radius == 0 ? 0 : bulge / radius;
            if (k > first) beside[k - 1] = radius;
            double gap = diagonal[k + 1] - diagonal[k];
            double moved = sin * (sin * gap + 2 * cos * beside[k]);
            diagonal[k] += moved;
            diagonal[k + 1] -= moved;
            beside[k] = cos * sin * gap + (cos * cos - sin * sin) * beside[k];
            lead = beside[k];
            if (k + 1 < last) {
                bulge = sin * beside[k + 1];
                beside[k + 1] *= cos;
            }
            rotate(vectors[k], vectors[k + 1], cos, sin);
        }
    }

    private static void rotate(double[] upper, double[] lower, double cos, double sin) {
        for (int i = 0; i < upper.length; i++) {
            double a = upper[i];
            double b = lower[i];
            upper[i] = cos * a + sin * b;
            lower[i] = cos * b - sin * a;
        }
    }
}
