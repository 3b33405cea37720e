package sinew.controller.twosite;

import sinew.api.Window;

/** One muscle's electrode: a switch with hysteresis, and a level. */
final class Site {
    private static final double RELEASE = 0.8;

    private final int channel;
    private final double threshold;
    private final double maximum;
    private final double gain;
    private boolean on;
    private double level;

    Site(int channel, double threshold, double maximum, double gain) {
        this.channel = channel;
        this.threshold = threshold;
        this.maximum = maximum;
        this.gain = gain;
    }

    /** The channel's mean absolute value. */
    static double amplitude(Window window, int channel) {
        double sum = 0;
        for (int i = 0; i < window.length(); i++) sum += Math.abs(window.frame(i)[channel]);
        return sum / window.length();
    }

    void read(Window window) {
        double amplitude = amplitude(window, channel);
        on = on ? amplitude >= RELEASE * threshold : amplitude > threshold;
        level = maximum > threshold
                ? Math.max(0, Math.min(1, gain * (amplitude - threshold) / (maximum - threshold)))
                : 0;
    }

    boolean isOn() {
        return on;
    }

    /** From 0 at the threshold to 1 at the calibrated maximum. */
    double level() {
        return level;
    }

    void reset() {
        on = false;
    }
}
