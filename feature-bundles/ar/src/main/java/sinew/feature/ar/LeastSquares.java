package sinew.feature.ar;

import java.util.List;
import java.util.stream.IntStream;
import sinew.numerics.Samples;

/** The least-squares fit of x[n] by φ0 + Σ φ[i] x[n-i], as φ1 to φ[order] and then φ0. */
final class LeastSquares implements Estimator {
    private static final double SINGULAR = 1e-12;

    private final int order;
    private final double[] centred;

    /** The sum of the samples at each lag, over the rows of the regression. Lag 0 is the target. */
    private final double[] sums;

    /** The upper triangle of the summed products of two lags. */
    private final double[][] products;

    LeastSquares(int order, int length) {
        this.order = order;
        centred = new double[length];
        sums = new double[order + 1];
        products = new double[order + 1][order + 1];
    }

    @Override
    public List<String> stems() {
        return IntStream.rangeClosed(1, order + 1)
                .mapToObj(i -> "ar.phi" + i % (order + 1))
                .toList();
    }

    @Override
    public void fit(double[] samples, double[] coefficients) {
        double mean = Samples.centre(samples, centred);
        sumLags();
        int rows = centred.length - order;
        double smallestPivot = SINGULAR * products[0][0];
        for (int i = 0; i <= order; i++) {
            for (int j = i; j <= order; j++) products[i][j] -= sums[i] * sums[j] / rows;
        }
        if (!solve(smallestPivot, coefficients)) return;
        double intercept = mean + sums[0] / rows;
        for (int lag = 1; lag <= order; lag++) intercept -= coefficients[lag - 1] * (mean + sums[lag] / rows);
        coefficients[order] = intercept;
    }

    // One lag more shifts a sum by one sample, so only the first row takes passes over the window.
    private void sumLags() {
        int length = centred.length;
        double sum = 0;
        for (int n = order; n < length; n++) sum += centred[n];
        sums[0] = sum;
        for (int lag = 0; lag <= order; lag++) {
            double product = 0;
            for (int n = order; n < length; n++) product += centred[n] * centred[n - lag];
            products[0][lag] = product;
        }
        for (int i = 1; i <= order; i++) {
            sums[i] = sums[i - 1] + centred[order - i] - centred[length - i];
            for (int j = i; j <= order; j++) {
                products[i][j] = products[i - 1][j - 1]
                        + centred[order - i] * centred[order - j]
                        - centred[length - i] * centred[length - j];
            }
        }
    }

    /** Gaussian elimination on the normal equations, whose right-hand side is row 0. False if they are singular. */
    private boolean solve(double smallestPivot, double[] coefficients) {
        double[] target = products[0];
        for (int i = 1; i <= order; i++) {
            if (!(products[i][i] > smallestPivot)) return false;
            for (int j = i + 1; j <= order; j++) {
                double factor = products[i][j] / products[i][i];
                for (int k = j; k <= order; k++) products[j][k] -= factor * products[i][k];
                target[j] -= factor * target[i];
            }
        }
        for (int i = order; i >= 1; i--) {
            double left = target[i];
            for (int j = i + 1; j <= order; j++) left -= products[i][j] * coefficients[j - 1];
            coefficients[i - 1] = left / products[i][i];
        }
        return true;
    }
}
