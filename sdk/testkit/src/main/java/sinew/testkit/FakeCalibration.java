package sinew.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.LimbMotion;
import sinew.api.Motion;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.api.controller.JointTarget;
import sinew.api.controller.Prediction;

/**
 * A made-up wearer, for testing a controller. Labels mean what their names say, at a gain of 1. Every channel has an RMS
 * of 2 at rest. In a gesture it is 5, and 100 on a channel of that gesture's own: the first gesture has the first.
 * Immutable.
 */
public final class FakeCalibration implements Calibration {
    private static final int WINDOWS = 5;

    private final Setup setup;
    private final Limb limb;
    private final List<String> labels;
    private final boolean regression;
    private final Map<String, Double> gains;
    private final Optional<Map<String, List<Window>>> windows;

    private FakeCalibration(
            Setup setup,
            Limb limb,
            List<String> labels,
            boolean regression,
            Map<String, Double> gains,
            Optional<Map<String, List<Window>>> windows) {
        this.setup = setup;
        this.limb = limb;
        this.labels = List.copyOf(labels);
        this.regression = regression;
        this.gains = gains;
        this.windows = windows;
    }

    /** With a learner whose scores are a classifier's. */
    public static FakeCalibration ofClassifier(Setup setup, List<String> labels) {
        return new FakeCalibration(setup, Limb.DEFAULT, labels, false, Map.of(), Optional.empty());
    }

    /** With a learner whose scores are degrees of activation. */
    public static FakeCalibration ofRegressor(Setup setup, List<String> labels) {
        return new FakeCalibration(setup, Limb.DEFAULT, labels, true, Map.of(), Optional.empty());
    }

    /** The same wearer, with another prosthesis. */
    public FakeCalibration withLimb(Limb next) {
        return new FakeCalibration(setup, next, labels, regression, gains, windows);
    }

    /** The same wearer, with another gain for one label. */
    public FakeCalibration withGain(String label, double gain) {
        if (!labels.contains(label)) throw new IllegalArgumentException(label + " is not among " + labels);
        Map<String, Double> more = new HashMap<>(gains);
        more.put(label, gain);
        return new FakeCalibration(setup, limb, labels, regression, more, windows);
    }

    /**
     * The same wearer, with these windows in place of the made-up ones. Asking for those of any other label is an
     * {@link IllegalStateException}, which shows up a controller that reads windows needlessly.
     */
    public FakeCalibration withWindows(Map<String, List<Window>> byLabel) {
        return new FakeCalibration(setup, limb, labels, regression, gains, Optional.of(Map.copyOf(byLabel)));
    }

    /** A score of 1 for this label, which may be {@link Prediction#NONE}, and 0 for the others. */
    public Prediction prediction(int label) {
        if (label == Prediction.NONE) return FakePrediction.none(labels.size());
        double[] scores = new double[labels.size()];
        scores[label] = 1;
        return FakePrediction.of(scores);
    }

    /** The first window of this label's calibration. {@link Prediction#NONE} gives made-up rest. */
    public Window window(int label) {
        return label == Prediction.NONE
                ? madeUp(label, 0)
                : windowsOf(label).findFirst().orElseThrow();
    }

    private Stream<Window> windowsOf(int label) {
        if (windows.isEmpty()) return IntStream.range(0, WINDOWS).mapToObj(seed -> madeUp(label, seed));
        List<Window> given = windows.get().get(labels.get(label));
        if (given == null) throw new IllegalStateException("no windows of " + labels.get(label) + " were given");
        return given.stream();
    }

    private Window madeUp(int label, int seed) {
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
        return limbMotion(label).basic();
    }

    @Override
    public Limb limb() {
        return limb;
    }

    @Override
    public LimbMotion limbMotion(int label) {
        return limb.motion(labels.get(label)).orElse(LimbMotion.NONE);
    }

    /** A label that is named after a further joint is its position, from 0 to 1. */
    @Override
    public Optional<JointTarget> jointTarget(int label) {
        return limb.axis(labels.get(label)).filter(Axis::further).map(axis -> new JointTarget(axis, 0, 1));
    }

    @Override
    public boolean isRest(int label) {
        return labels.get(label).equals(Motion.REST);
    }

    @Override
    public double gain(int label) {
        return gains.getOrDefault(labels.get(label), 1.0);
    }

    @Override
    public void forEachWindow(int label, Consumer<Window> visitor) {
        windowsOf(label).forEach(visitor);
    }
}
