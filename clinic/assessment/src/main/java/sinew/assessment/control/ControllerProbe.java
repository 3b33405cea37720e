package sinew.assessment.control;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.Joint;
import sinew.api.Limb;
import sinew.api.Motion;
import sinew.api.Positions;
import sinew.api.Window;
import sinew.api.controller.Controller;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;
import sinew.core.calibration.Adjustments;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.PluginFailure;
import sinew.core.training.CalibrationView;

/**
 * Tells position control from velocity control by behaviour, so that any plug-in is judged alike. A spare instance of
 * the controller drives a dummy: if its joints move while the wearer rests, the controller sets positions.
 */
final class ControllerProbe {

    private static final double SETTLING_SECONDS = 5;

    private final Stages stages;
    private final Positions displaced;
    private final CalibrationView calibration;

    ControllerProbe(Stages stages, List<String> labels, Adjustments adjustments) {
        this.stages = stages;
        displaced = Positions.of(stages.spec().prosthesis(), joint -> joint.index() == 0 ? 0.4 : 0.3);
        // A wearer makes up for a low gain by contracting harder, but not for none.
        Adjustments evened = adjustments;
        for (String label : labels) evened = evened.withGain(label, Math.signum(adjustments.gain(label)));
        calibration = new CalibrationView(stages, labels, /* regression= */ true, evened, List.of());
    }

    /** Under position control, the span of each joint that some label moves. */
    Optional<Map<Axis, Span>> positions() {
        List<String> labels = calibration.labels();
        Positions resting;
        try {
            resting = settle(calibration
                    .adjustments()
                    .restAmong(labels)
                    .map(labels::indexOf)
                    .orElse(Prediction.NONE));
        } catch (BadInputException | PluginFailure needsRealSignal) {
            // It works from the signal, or from a classifier, and so is not led by a regression's outputs.
            return Optional.empty();
        }
        if (resting.equals(displaced)) return Optional.empty();
        List<Positions> reached = new ArrayList<>(List.of(resting));
        for (int label = 0; label < labels.size(); label++) reached.add(settle(label));
        Map<Axis, Span> spans = new LinkedHashMap<>();
        for (Axis joint : displaced.limb().axes()) {
            DoubleSummaryStatistics seen =
                    reached.stream().mapToDouble(pose -> pose.position(joint)).summaryStatistics();
            if (seen.getMax() > seen.getMin()) spans.put(joint, new Span(seen.getMin(), seen.getMax()));
        }
        return Optional.of(spans);
    }

    private Positions settle(int label) {
        Controller controller = stages.newController(calibration);
        Window silence = Window.of(new double[stages.signal().channels()][stages.window()]);
        Dummy dummy = new Dummy(displaced);
        Prediction prediction = new Certain(label);
        for (int step = 0; step * stages.setup().stepSeconds() < SETTLING_SECONDS; step++) {
            controller.step(prediction, silence, dummy);
        }
        return Positions.of(dummy.limb(), dummy::position);
    }

    private record Certain(int label) implements Prediction {
        @Override
        public double confidence() {
            return 1;
        }

        @Override
        public double score(int other) {
            return other == label ? 1 : 0;
        }
    }

    private static final class Dummy implements Prosthesis {
        private final Limb limb;
        private final double[] positions;

        Dummy(Positions start) {
            limb = start.limb();
            positions = limb.axes().stream().mapToDouble(start::position).toArray();
        }

        @Override
        public Limb limb() {
            return limb;
        }

        @Override
        public double position(Joint joint) {
            return positions[joint.ordinal()];
        }

        @Override
        public void moveTo(Joint joint, double position) {
            moveTo(limb.axes().get(joint.ordinal()), position);
        }

        @Override
        public double position(Axis joint) {
            return positions[joint.index()];
        }

        @Override
        public void moveTo(Axis joint, double position) {
            positions[joint.index()] = Math.max(0, Math.min(1, position));
        }

        @Override
        public String grip() {
            return Motion.POWER_GRIP;
        }

        @Override
        public void selectGrip(String grip) {}

        @Override
        public void report(int label, double speed) {}
    }
}
