package sinew.testkit;

import java.util.List;
import java.util.function.Consumer;
import sinew.api.Motion;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.api.controller.Prediction;

/**
 * A made-up wearer, for testing a controller. Labels mean what their names say, at a gain of 1. Every channel has an RMS
 * of 2 at rest. In a gesture it is 5, and 100 on a channel of that gesture's own: the first gesture has the first.
 */
public final class FakeCalibration implements Calibration {
    private static final int WINDOWS = 5;

    private final Setup setup;
    private final List<String> labels;
    private final boolean regression;

    private FakeCalibration(Setup setup, List<String> labels, boolean regression) {
        this.setup = setup;
        this.labels = List.copyOf(labels);
        this.regression = regression;
    }

    /** With a learner whose scores are a classifier's. */
    public static FakeCalibration ofClassifier(Setup setup, List<String> labels) {
        return new FakeCalibration(setup, labels, false);
    }

    /** With a learner whose scores are degrees of activation. */
    public static FakeCalibration ofRegressor(Setup setup, List<String> labels) {
        return new FakeCalibration(setup, labels, true);
    }

    /** A score of 1 for this label, which may be {@link Prediction#NONE}, and 0 for the others. */
    public Prediction prediction(int label) {
        if (label == Prediction.NONE) return FakePrediction.none(labels.size());
        double[] scores = new double[labels.size()];
        scores[label] = 1;
        return FakePrediction.of(scores);
    }

    /** A window of this label, which is also the first of its calibration. {@link Prediction#NONE} gives rest. */
    public Window window(int label) {
        return window(label, 0);
    }

    private Window window(int label, int seed) {
        boolean relaxed = label == Prediction.NONE || isRest(label);
        double[][] channels = Synthetic.emg(setup.signal(), setup.window(), relaxed ? 2 : 5, seed);
        if (!relaxed) {
            int gesture = labels.subList(0, label).contains(Motion.REST) ? label - 1 : label;
            double[] own = channels[gesture % channels.length];
            for (int i = 0; i < own.length; i++) own[i] *= 20;
        }
        return Window.of(channels);
    }

    @Override
    public List<String> labels() {
        return labels;
    }

    @Override
    public boolean regression() {
        return regression;
    }

    @Override
    public Motion motion(int label) {
        return Motion.named(labels.get(label)).orElse(Motion.NONE);
    }

    @Override
    public boolean isRest(int label) {
        return labels.get(label).equals(Motion.REST);
    }

    @Override
    public double gain(int label) {
        return 1;
    }

    @Override
    public void forEachWindow(int label, Consumer<Window> visitor) {
        for (int seed = 0; seed < WINDOWS; seed++) visitor.accept(window(label, seed));
    }
}
