package sinew.feature.ar;

import java.util.List;

/** A way of fitting an autoregressive model to one channel, with scratch space of its own. */
interface Estimator {
    /** The name of each coefficient. */
    List<String> stems();

    /** Fits a channel that is not flat. The coefficients arrive as zeros, and stay so if there is no single fit. */
    void fit(double[] samples, double[] coefficients);
}
