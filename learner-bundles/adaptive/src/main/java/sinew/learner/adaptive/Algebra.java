package sinew.learner.adaptive;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import sinew.api.BadInputException;
import sinew.numerics.Vectors;

/** Arithmetic on vectors and on matrices held as rows. Only the methods that return nothing change an argument. */
final class Algebra {
    private Algebra() {}

    /** The eigenvalues of a symmetric matrix, and its eigenvectors as rows. */
    record Eigen(double[] values, double[][] vectors) {}

    static double[] blend(double weightA, double[] a, double weightB, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < sum.length; i++) sum[i] = weightA * a[i] + weightB * b[i];
        return sum;
    }

    static double[][] blend(double weightA, double[][] a, double weightB, double[][] b) {
        double[][] sum = new double[a.length][];
        Arrays.setAll(sum, i -> blend(weightA, a[i], weightB, b[i]));
        return sum;
    }

    static double[] scaled(double factor, double[] vector) {
        return blend(factor, vector, 0, vector);
    }

    static double[] minus(double[] a, double[] b) {
        return blend(1, a, -1, b);
    }

    static void addOuter(double[][] sum, double weight, double[] vector) {
        for (int i = 0; i < sum.length; i++) Vectors.addScaled(sum[i], weight * vector[i], vector);
    }

    static double[] mean(double[][] rows) {
        double[] mean = new double[rows[0].length];
        for (double[] row : rows) Vectors.addScaled(mean, 1.0 / rows.length, row);
        return mean;
    }

    static double[][] covariance(double[][] rows) {
        double[] mean = mean(rows);
        double[][] covariance = new double[mean.length][mean.length];
        for (double[] row : rows) addOuter(covariance, 1.0 / rows.length, minus(row, mean));
        return covariance;
    }

    /** The sum of squares of evenly spaced values about their straight line of best fit. */
    static double squaresAboutLine(double[] values) {
        double mean = Arrays.stream(values).sum() / values.length;
        double squares = 0;
        double along = 0;
        double times = 0;
        for (int i = 0; i < values.length; i++) {
            double time = i - (values.length - 1) / 2.0;
            squares += (values[i] - mean) * (values[i] - mean);
            along += time * values[i];
            times += time * time;
        }
        return times > 0 ? squares - along * along / times : 0;
    }

    static double squaredDistance(double[] a, double[] b) {
        double[] apart = minus(a, b);
        return Vectors.dot(apart, apart);
    }

    static double[] apply(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) product[i] = Vectors.dot(matrix[i], vector);
        return product;
    }

    /** The matrix applied to each of the rows. */
    static double[][] applyToEach(double[][] matrix, double[][] rows) {
        return Arrays.stream(rows).map(row -> apply(matrix, row)).toArray(double[][]::new);
    }

    static double[][] times(double[][] a, double[][] b) {
        double[][] product = new double[a.length][b[0].length];
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < b.length; k++) Vectors.addScaled(product[i], a[i][k], b[k]);
        }
        return product;
    }

    static double[][] inverse(double[][] matrix) {
        DMatrixRMaj inverse = new DMatrixRMaj(matrix);
        CommonOps_DDRM.invert(inverse);
        return inverse.get2DData();
    }

    static Eigen eigen(double[][] symmetric) {
        int size = symmetric.length;
        EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(size, true, true);
        if (!solver.decompose(new DMatrixRMaj(symmetric))) {
            throw new BadInputException("the features have no usable covariance: check the signal and calibrate again");
        }
        Eigen eigen = new Eigen(new double[size], new double[size][]);
        for (int i = 0; i < size; i++) {
            eigen.values[i] = solver.getEigenvalue(i).real;
            eigen.vectors[i] = Arrays.copyOf(solver.getEigenVector(i).data, size);
        }
        return eigen;
    }
}
