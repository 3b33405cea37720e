package sinew.controller.gesture;

import java.util.Arrays;
import sinew.api.Window;
import sinew.api.controller.Calibration;

/** Projects the window's amplitudes on the gesture's calibrated ones and squares that: 1 at the calibrated effort. */
final class ProportionalSpeed implements Speed {
    private final Speed gains;
    private final double[][] patterns;
    private final double[] amplitudes;

    ProportionalSpeed(Calibration calibration, int channels) {
        gains = Speed.constant(calibration);
        amplitudes = new double[channels];
        patterns = new double[calibration.labels().size()][channels];
        for (int label = 0; label < patterns.length; label++) {
            if (!calibration.isRest(label)) learn(calibration, label, patterns[label]);
        }
    }

    private static void learn(Calibration calibration, int label, double[] pattern) {
        long[] frames = {0};
        calibration.forEachWindow(label, window -> {
            addMagnitudes(window, pattern);
            frames[0] += window.length();
        });
        for (int c = 0; c < pattern.length; c++) pattern[c] /= (double) Math.max(1, frames[0]);
    }

    @Override
    public double of(int label, Window window) {
        double[] pattern = patterns[label];
        Arrays.fill(amplitudes, 0);
        addMagnitudes(window, amplitudes);
        double along = 0;
        double calibrated = 0;
        for (int c = 0; c < pattern.length; c++) {
            along += pattern[c] * amplitudes[c];
            calibrated += pattern[c] * pattern[c];
        }
        if (calibrated == 0) return 0;
        double effort = along / window.length() / calibrated;
        return Math.min(1, gains.of(label, window) * effort * effort);
    }

    private static void addMagnitudes(Window window, double[] totals) {
        for (int i = 0; i < window.length(); i++) {
            double[] frame = window.frame(i);
            for (int c = 0; c < totals.length; c++) totals[c] += Math.abs(frame[c]);
        }
    }
}
