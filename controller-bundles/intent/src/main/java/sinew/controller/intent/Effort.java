package sinew.controller.intent;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.numerics.Vectors;

/**
 * How strong a window is, as a share of a gesture's calibrated strength. It takes all channels together, so it holds
 * however the band is turned.
 */
final class Effort {
    /** A cue may hold rest too, so a gesture's strength is that of its stronger windows. */
    private static final double QUANTILE = 0.8;

    private final double[] calibrated;

    Effort(Calibration calibration) {
        calibrated = IntStream.range(0, calibration.labels().size())
                .mapToDouble(label -> calibration.isRest(label) ? 0 : strength(calibration, label))
                .toArray();
    }

    private static double strength(Calibration calibration, int label) {
        DoubleStream.Builder strengths = DoubleStream.builder();
        calibration.forEachWindow(label, window -> strengths.add(strength(window)));
        double[] sorted = strengths.build().sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (QUANTILE * sorted.length)];
    }

    private static double strength(Window window) {
        double sum = 0;
        for (int i = 0; i < window.length(); i++) sum += Vectors.dot(window.frame(i), window.frame(i));
        return Math.sqrt(sum / window.length());
    }

    /** It is 1 for a gesture of which no signal was kept. */
    double of(int label, Window window) {
        double effort = strength(window) / calibrated[label];
        return Double.isFinite(effort) ? effort : 1;
    }
}
