package sinew.feature.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sinew.numerics.Vectors;

/** The upper triangle, row by row, of the logarithm of some channels' covariance. */
final class PatchLogarithm {
    private static final double RIDGE = 0.01;

    private final int[] channels;
    private final double[][] matrix;
    private final SymmetricEigen eigen;

    PatchLogarithm(int[] channels) {
        this.channels = channels;
        matrix = new double[channels.length][channels.length];
        eigen = new SymmetricEigen(channels.length);
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < channels.length; i++) {
            for (int j = i; j < channels.length; j++) {
                names.add("logcov_" + (channels[i] + 1) + "_" + (channels[j] + 1));
            }
        }
        return names;
    }

    /** Writes from index {@code from} on, and returns the index after the last value. Silence gives zeros. */
    int write(double[][] window, double[] out, int from) {
        double meanDiagonal = multiplyChannels(window);
        if (meanDiagonal >= Double.MIN_NORMAL) takeLogarithm(meanDiagonal, window[0].length);
        else clear();
        int next = from;
        for (int i = 0; i < matrix.length; i++) {
            System.arraycopy(matrix[i], i, out, next, matrix.length - i);
            next += matrix.length - i;
        }
        return next;
    }

    private double multiplyChannels(double[][] window) {
        double trace = 0;
        for (int i = 0; i < channels.length; i++) {
            double[] samples = window[channels[i]];
            for (int j = i; j < channels.length; j++) {
                matrix[i][j] = Vectors.dot(samples, window[channels[j]]);
                matrix[j][i] = matrix[i][j];
            }
            trace += matrix[i][i];
        }
        return trace / channels.length;
    }

    // The scale is taken out before the decomposition and put back as a logarithm, so any unit of signal will do.
    private void takeLogarithm(double meanDiagonal, int frames) {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = 0; j < row.length; j++) row[j] /= meanDiagonal;
            row[i] += RIDGE;
        }
        eigen.decompose(matrix);
        clear();
        double logScale = Math.log(meanDiagonal / frames);
        for (int k = 0; k < matrix.length; k++) {
            double[] vector = eigen.vector(k);
            double logarithm = Math.log(eigen.value(k));
            for (int i = 0; i < matrix.length; i++) Vectors.addScaled(matrix[i], logarithm * vector[i], vector);
            matrix[k][k] += logScale;
        }
    }

    private void clear() {
        for (double[] row : matrix) Arrays.fill(row, 0);
    }
}
