package sinew.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Motion;
import sinew.api.Positions;
import sinew.api.controller.Controller;
import sinew.api.controller.Prediction;
import sinew.core.calibration.Adjustments;
import sinew.core.control.Decider;
import sinew.core.control.JointTargets;
import sinew.core.control.Joints;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.PluginFailure;
import sinew.core.training.CalibrationView;
import sinew.core.training.Fit;
import sinew.dataset.Segment;
import sinew.evaluation.score.WindowResult;

/** Turns a decider's answers into window results, by way of the controller if that is what is scored. For one thread. */
final class WindowPredictor {
    /** The controller is shown a hand that stays here. Only the label that it acts on matters. */
    private static final double MIDWAY = 0.5;

    private final Joints joints = new Joints();
    private final JointTargets hand = new JointTargets();
    private final String controllerName;
    private final @Nullable Controller controller;

    WindowPredictor(Scorer scorer, Fit fit) {
        Stages stages = scorer.stages();
        boolean controlled = scorer.controlled();
        if (controlled && fit.continuous()) {
            throw new BadInputException("continuous targets are scored before any controller: leave out --controller");
        }
        joints.attach(stages.spec().prosthesis());
        joints.place(Positions.of(joints.limb(), axis -> MIDWAY).byId(), Motion.POWER_GRIP);
        controllerName = stages.controller().toString();
        CalibrationView calibration = new CalibrationView(
                stages, fit.labels(), scorer.trainer().regresses(), Adjustments.PLAIN, fit.sessions());
        controller = controlled ? stages.newController(calibration) : null;
    }

    /** Forgets votes and ramps. */
    void reset() {
        if (controller != null) controller.reset();
    }

    /** Decides the front end's present window. */
    void step(Decider decider, FrontEnd frontEnd) {
        decider.decide(frontEnd.features(), frontEnd.measures());
        if (controller == null) return;
        hand.begin(joints, decider.label());
        try {
            controller.step(decider, frontEnd.window(), hand);
        } catch (RuntimeException | Error e) {
            throw PluginFailure.blame(controllerName, e);
        }
    }

    /** The result of the last window, which ended that many frames into the segment. */
    WindowResult windowResult(Decider decider, Segment segment, int end) {
        long sample = segment.start() + end;
        if (!segment.repetition().continuous()) {
            return WindowResult.ofClass(segment, sample, label(decider), decider.confidence());
        }
        double[] estimates = new double[decider.labels().size()];
        Arrays.setAll(estimates, decider::score);
        double[] targets = segment.repetition().targets()[end - 1];
        return new WindowResult(segment, sample, decider.labelText(), decider.confidence(), targets, estimates);
    }

    private String label(Decider decider) {
        if (controller == null || hand.acted() == decider.label()) return decider.labelText();
        return hand.acted() == Prediction.NONE
                ? WindowResult.REJECTED
                : decider.labels().get(hand.acted());
    }
}
