package sinew.numerics;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** A symmetric positive definite matrix A, kept as the upper triangular R with R'R = A. Mutable, for one thread. */
public final class Cholesky {
    private final double[][] factor;

    private Cholesky(double[][] factor) {
        this.factor = factor;
    }

    /** Factors a matrix, of which only the upper triangle is read. Empty if it is not positive definite. */
    public static Optional<Cholesky> of(double[][] upper) {
        int size = upper.length;
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                matrix.unsafe_set(i, j, upper[i][j]);
                matrix.unsafe_set(j, i, upper[i][j]);
            }
        }
        CholeskyDecomposition_F64<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.chol(size, true);
        if (!decomposition.decompose(matrix)) return Optional.empty();
        return Optional.of(
                new Cholesky(Matrices.transpose(decomposition.getT(null).get2DData())));
    }

    /** A diagonal matrix. It may hold zeros, as long as updates fill them before {@link #solve}. */
    public static Cholesky ofDiagonal(double[] diagonal) {
        double[][] factor = new double[diagonal.length][diagonal.length];
        for (int i = 0; i < diagonal.length; i++) factor[i][i] = Math.sqrt(diagonal[i]);
        return new Cholesky(factor);
    }

    /** The inverse of {@link #triangle}. */
    public static Cholesky ofTriangle(double[][] triangle) {
        int size = triangle.length;
        double[][] factor = new double[size][size];
        for (int i = 0; i < size; i++) System.arraycopy(triangle[i], 0, factor[i], i, size - i);
        return new Cholesky(factor);
    }

    /** A copy of the rows of R, each from the diagonal on. */
    public double[][] triangle() {
        double[][] triangle = new double[factor.length][];
        Arrays.setAll(triangle, i -> Arrays.copyOfRange(factor[i], i, factor.length));
        return triangle;
    }

    /** Adds xx' to A for each row x, by Givens rotations. The rows are overwritten. */
    public void update(double[]... rows) {
        // All the rows pass one line of the factor while it is in the cache.
        for (int k = 0; k < factor.length; k++) {
            double[] line = factor[k];
            for (double[] row : rows) {
                double length = Math.sqrt(line[k] * line[k] + row[k] * row[k]);
                if (length > 0) rotate(line, row, line[k] / length, row[k] / length, k);
            }
        }
    }

    private static void rotate(double[] line, double[] row, double cos, double sin, int from) {
        for (int i = from; i < line.length; i++) {
            double kept = line[i];
            double added = row[i];
            line[i] = cos * kept + sin * added;
            row[i] = cos * added - sin * kept;
        }
    }

    /** The x for which Ax = b. */
    public double[] solve(double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] /= factor[i][i];
            Vectors.addScaled(x, -x[i], factor[i], i + 1);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = (x[i] - Vectors.dot(factor[i], x, i + 1)) / factor[i][i];
        }
        return x;
    }
}
