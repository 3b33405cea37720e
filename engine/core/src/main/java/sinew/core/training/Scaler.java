package sinew.core.training;

import java.util.Arrays;
import java.util.List;
import sinew.api.learner.Scaling;

/** Maps each feature to {@code (value - offset) * factor}. */
public record Scaler(double[] offsets, double[] factors) {
    /** A spread this small beside the values themselves is rounding error. */
    private static final double CONSTANT = 1e-12;

    /** A feature that never changes in calibration gets the factor 0, since nothing is known of its scale. */
    public static Scaler fit(Scaling scaling, List<double[]> rows) {
        int width = rows.get(0).length;
        Scaler scaler = new Scaler(new double[width], new double[width]);
        switch (scaling) {
            case NONE -> Arrays.fill(scaler.factors, 1);
            case MINMAX -> scaler.fitRange(rows);
            case STANDARD -> scaler.fitMoments(rows);
        }
        return scaler;
    }

    static Scaler none(int width) {
        return fit(Scaling.NONE, List.of(new double[width]));
    }

    private void fitRange(List<double[]> rows) {
        double[] highest = rows.get(0).clone();
        System.arraycopy(highest, 0, offsets, 0, offsets.length);
        for (double[] row : rows) {
            for (int f = 0; f < row.length; f++) {
                offsets[f] = Math.min(offsets[f], row[f]);
                highest[f] = Math.max(highest[f], row[f]);
            }
        }
        Arrays.setAll(factors, f -> inverse(highest[f] - offsets[f], offsets[f]));
    }

    private void fitMoments(List<double[]> rows) {
        for (double[] row : rows) {
            for (int f = 0; f < row.length; f++) offsets[f] += row[f];
        }
        Arrays.setAll(offsets, f -> offsets[f] / rows.size());
        double[] squares = new double[offsets.length];
        for (double[] row : rows) {
            for (int f = 0; f < row.length; f++) squares[f] += (row[f] - offsets[f]) * (row[f] - offsets[f]);
        }
        Arrays.setAll(factors, f -> inverse(Math.sqrt(squares[f] / rows.size()), offsets[f]));
    }

    private static double inverse(double spread, double level) {
        return spread > CONSTANT * Math.abs(level) && spread > Double.MIN_NORMAL ? 1 / spread : 0;
    }

    public int width() {
        return offsets.length;
    }

    public void scale(double[] features, double[] out) {
        for (int f = 0; f < offsets.length; f++) out[f] = (features[f] - offsets[f]) * factors[f];
    }

    public double[] scaled(double[] features) {
        double[] out = new double[offsets.length];
        scale(features, out);
        return out;
    }
}
