package sinew.report.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The first three principal components of some rows, plain or in a kernel's space. Both come from the rows' Gram matrix,
 * so the cost grows with the cube of their number and hardly with their width: fit it on a few hundred.
 */
public final class Projection {
    private static final int COMPONENTS = 3;
    private static final double NEGLIGIBLE = 1e-10;

    private final List<double[]> rows;
    private final ToDoubleBiFunction<double[], double[]> kernel;
    private final double[] means;
    private final double grandMean;
    private final double[][] weights;
    private final double[] explained = new double[COMPONENTS];

    public static Projection pca(List<double[]> rows) {
        return new Projection(rows, (a, b) -> sum(a.length, f -> a[f] * b[f]));
    }

    /** With the kernel exp(-gamma |a - b|²). */
    public static Projection kernelPca(List<double[]> rows, double gamma) {
        return new Projection(rows, (a, b) -> Math.exp(-gamma * sum(a.length, f -> (a[f] - b[f]) * (a[f] - b[f]))));
    }

    private static double sum(int count, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < count; i++) sum += term.applyAsDouble(i);
        return sum;
    }

    private Projection(List<double[]> rows, ToDoubleBiFunction<double[], double[]> kernel) {
        this.rows = List.copyOf(rows);
        this.kernel = kernel;
        double[][] gram = rows.stream().map(this::similarities).toArray(double[][]::new);
        means = Arrays.stream(gram).mapToDouble(row -> new Sample(row).mean()).toArray();
        grandMean = new Sample(means).mean();
        weights = new double[COMPONENTS][rows.size()];
        decompose(new DMatrixRMaj(Arrays.stream(gram).map(this::centred).toArray(double[][]::new)));
    }

    private void decompose(DMatrixRMaj gram) {
        double total = CommonOps_DDRM.trace(gram);
        if (total <= NEGLIGIBLE * Math.abs(grandMean)) return;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(gram.numRows, true, true);
        if (!eigen.decompose(gram)) throw new IllegalStateException("the principal components did not converge");
        List<Integer> falling = IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .toList();
        for (int c = 0; c < Math.min(COMPONENTS, falling.size()); c++) {
            double value = eigen.getEigenvalue(falling.get(c)).real;
            if (value <= NEGLIGIBLE * total) return;
            double[] vector = eigen.getEigenVector(falling.get(c)).data;
            double factor = signOfLargest(vector) / Math.sqrt(value);
            Arrays.setAll(weights[c], i -> vector[i] * factor);
            explained[c] = value / total;
        }
    }

    /** An eigenvector's sign is arbitrary, and a figure should not flip with the solver. */
    private static double signOfLargest(double[] vector) {
        return Math.signum(Arrays.stream(vector).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a));
    }

    private double[] similarities(double[] row) {
        return rows.stream()
                .mapToDouble(other -> kernel.applyAsDouble(row, other))
                .toArray();
    }

    private double[] centred(double[] similarities) {
        double mean = new Sample(similarities).mean();
        return IntStream.range(0, means.length)
                .mapToDouble(i -> similarities[i] - mean - means[i] + grandMean)
                .toArray();
    }

    /** Any row's place on the components. One along which nothing varies gives 0. */
    public double[] project(double[] row) {
        double[] centred = centred(similarities(row));
        return Arrays.stream(weights)
                .mapToDouble(weight -> sum(centred.length, i -> weight[i] * centred[i]))
                .toArray();
    }

    /** The share of the variance along a component, counted from 0. */
    public double explained(int component) {
        return explained[component];
    }
}
