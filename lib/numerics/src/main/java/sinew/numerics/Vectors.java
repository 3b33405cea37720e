package sinew.numerics;

import java.util.Arrays;

/**
 * Arithmetic on rows of numbers, without allocation. Each loop uses one index for all its arrays, which is the form that
 * the JIT compiler vectorises.
 */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0);
    }

    /** The dot product of the elements from index {@code from} on. */
    static double dot(double[] a, double[] b, int from) {
        // A single sum would make each addition wait for the one before.
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i + 3 < a.length; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) s0 += a[i] * b[i];
        return (s0 + s1) + (s2 + s3);
    }

    /** Adds {@code factor * row} to {@code sum}. */
    public static void addScaled(double[] sum, double factor, double[] row) {
        addScaled(sum, factor, row, 0);
    }

    static void addScaled(double[] sum, double factor, double[] row, int from) {
        for (int i = from; i < sum.length; i++) sum[i] += factor * row[i];
    }

    /** Adds the product of a row vector and a matrix to {@code sum}. */
    public static void addProduct(double[] sum, double[] vector, double[][] matrix) {
        addProduct(sum, vector, matrix, 0);
    }

    static void addProduct(double[] sum, double[] vector, double[][] matrix, int from) {
        int r = 0;
        for (; r + 1 < matrix.length; r += 2) {
            addTwo(sum, vector[r], matrix[r], vector[r + 1], matrix[r + 1], from);
        }
        if (r < matrix.length) addScaled(sum, vector[r], matrix[r], from);
    }

    private static void addTwo(double[] sum, double a, double[] first, double b, double[] second, int from) {
        for (int i = from; i < sum.length; i++) sum[i] += a * first[i] + b * second[i];
    }

    /** Writes the squared Euclidean distance from a point to each of many, given as one array for each coordinate. */
    public static void squaredDistances(double[] point, double[][] coordinates, double[] distances) {
        Arrays.fill(distances, 0);
        for (int c = 0; c < point.length; c++) addSquaredDifferences(distances, point[c], coordinates[c]);
    }

    private static void addSquaredDifferences(double[] sum, double value, double[] others) {
        for (int i = 0; i < sum.length; i++) {
            double difference = others[i] - value;
            sum[i] += difference * difference;
        }
    }

    /** The index of the largest value, the first of them in a tie. */
    public static int indexOfMax(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) best = i;
        }
        return best;
    }

    /** Turns log-odds into probabilities, in place. Negative infinity becomes 0; one value at least must be finite. */
    public static void softmax(double[] values) {
        double largest = values[indexOfMax(values)];
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.exp(values[i] - largest);
            sum += values[i];
        }
        for (int i = 0; i < values.length; i++) values[i] /= sum;
    }
}
