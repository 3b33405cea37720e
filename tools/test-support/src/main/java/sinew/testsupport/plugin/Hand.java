package sinew.testsupport.plugin;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;
import sinew.api.controller.Prediction;
import sinew.testkit.FakeCalibration;
import sinew.testkit.FakePrediction;
import sinew.testkit.FakeProsthesis;

/** Steps a controller every 50 ms on three channels, in calls that chain. The controller must report in every step. */
public final class Hand {
    private static final Setup SETUP = Setup.of(Signal.of(3, 1000));
    /** A speed that no controller chooses. */
    private static final double UNREPORTED = Double.MIN_VALUE;

    private final List<String> labels;
    private final Supplier<Controller> maker;
    private final Controller watched;
    private final FakeProsthesis prosthesis;
    private Controller controller;
    private Window window = Waves.steady(0, 0, 0);

    public Hand(ControllerFactory factory, Calibration calibration, Object... settings) {
        labels = calibration.labels();
        prosthesis = new FakeProsthesis(calibration.limb().neutral());
        maker = () -> factory.create(SETUP.withSettings(Settings.of(settings)), calibration);
        controller = maker.get();
        watched = (prediction, signal, joints) -> {
            joints.report(Prediction.NONE, UNREPORTED);
            controller.step(prediction, signal, joints);
        };
    }

    /** A wearer with a classifier, whose windows may not be read until some are given. */
    public static FakeCalibration classified(String... labels) {
        return FakeCalibration.ofClassifier(SETUP, List.of(labels)).withWindows(Map.of());
    }

    /** The same with a regression. */
    public static FakeCalibration regressed(String... labels) {
        return FakeCalibration.ofRegressor(SETUP, List.of(labels)).withWindows(Map.of());
    }

    /** One step for each label, at full confidence. */
    public Hand decide(String... decisions) {
        for (String decision : decisions) decide(decision, 1);
        return this;
    }

    /** The confidence is at least a half. What it leaves goes to the last label. */
    public Hand decide(String decision, double confidence) {
        double[] scores = new double[labels.size()];
        scores[scores.length - 1] = 1 - confidence;
        scores[labels.indexOf(decision)] = confidence;
        return regress(scores);
    }

    /** One step on a regression's outputs. */
    public Hand regress(double... scores) {
        step(FakePrediction.of(scores));
        return this;
    }

    /** Sets the amplitudes of the windows to come. */
    public Hand contract(double... amplitudes) {
        window = Waves.steady(amplitudes);
        return this;
    }

    /** That many steps without a decision. */
    public Hand pass(int steps) {
        for (int i = 0; i < steps; i++) step(FakePrediction.none(labels.size()));
        return this;
    }

    /** Keeps the hand from opening further than this. */
    public Hand limitOpening(double position) {
        prosthesis.limit(Joint.HAND, position, 1);
        return this;
    }

    public Hand resume() {
        controller.reset();
        return this;
    }

    /** Goes on with a new controller that has been given the present one's memory, as a replay does. */
    public Hand restoreIntoNewController() {
        DoubleBuffer memory = DoubleBuffer.allocate(256);
        controller.saveMemory(memory);
        controller = maker.get();
        controller.restoreMemory(memory.flip());
        return resume();
    }

    public void assertAt(double hand, double flexion, double rotation) {
        Pose pose = prosthesis.pose();
        Waves.assertClose(new double[] {pose.hand(), pose.flexion(), pose.rotation()}, hand, flexion, rotation);
    }

    public void assertStepsWithoutAllocating(String decision) {
        double[] scores = Waves.flat(0.6, labels.size());
        scores[labels.indexOf(decision)] = 1;
        Prediction prediction = FakePrediction.of(scores);
        Allocations.assertNone(() -> step(prediction));
    }

    /** The label reported in the last step; empty for none. */
    public String reported() {
        return prosthesis.reportedLabel() == Prediction.NONE ? "" : labels.get(prosthesis.reportedLabel());
    }

    public double speed() {
        return prosthesis.reportedSpeed();
    }

    public double position(String joint) {
        return prosthesis.position(prosthesis.limb().require(joint));
    }

    public String grip() {
        return prosthesis.grip();
    }

    private void step(Prediction prediction) {
        prosthesis.step(watched, prediction, window);
        if (speed() == UNREPORTED) throw new AssertionError("the controller reported nothing");
    }
}
