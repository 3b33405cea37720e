package sinew.feature.ar;

import java.util.List;
import java.util.stream.IntStream;

/** Burg's method: a[1..order] such that x[n] is about -Σ a[i] x[n-i]. */
final class Burg implements Estimator {
    private final double[] forward;
    private final double[] backward;
    private final double[] previous;

    Burg(int order, int length) {
        forward = new double[length];
        backward = new double[length];
        previous = new double[order];
    }

    @Override
    public List<String> stems() {
        return IntStream.rangeClosed(1, previous.length)
                .mapToObj(lag -> "ar.a" + lag)
                .toList();
    }

    @Override
    public void fit(double[] samples, double[] coefficients) {
        System.arraycopy(samples, 0, forward, 0, forward.length);
        System.arraycopy(samples, 0, backward, 0, backward.length);
        for (int done = 0; done < coefficients.length; done++) {
            // Dropping the oldest forward error lines each one up with the backward error before it.
            int pairs = forward.length - done - 1;
            System.arraycopy(forward, 1, forward, 0, pairs);
            double reflection = reflection(pairs);
            System.arraycopy(coefficients, 0, previous, 0, done);
            for (int i = 0; i < done; i++) coefficients[i] += reflection * previous[done - 1 - i];
            coefficients[done] = reflection;
            for (int i = 0; i < pairs; i++) {
                double error = forward[i];
                forward[i] += reflection * backward[i];
                backward[i] += reflection * error;
            }
        }
    }

    private double reflection(int pairs) {
        double products = 0;
        double squares = 0;
        for (int i = 0; i < pairs; i++) {
            products += forward[i] * backward[i];
            squares += forward[i] * forward[i] + backward[i] * backward[i];
        }
        return squares == 0 ? 0 : -2 * products / squares;
    }
}
