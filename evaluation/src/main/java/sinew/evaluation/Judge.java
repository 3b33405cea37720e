package sinew.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.api.controller.Controller;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;
import sinew.core.calibration.Fitting;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.PluginFailure;
import sinew.core.training.CalibrationView;
import sinew.core.training.Decider;
import sinew.core.training.Fit;
import sinew.dataset.Trial;
import sinew.evaluation.score.Verdict;

/** Turns a decider's answers into verdicts, by way of the controller if that is what is scored. For one thread. */
final class Judge {
    /** A hand that stays half open, and notes only which label it is told to act on. */
    private static final class Listener implements Prosthesis {
        int reported;

        @Override
        public double position(Joint joint) {
            return 0.5;
        }

        @Override
        public void moveTo(Joint joint, double position) {}

        @Override
        public String grip() {
            return Motion.POWER_GRIP;
        }

        @Override
        public void selectGrip(String grip) {}

        @Override
        public void report(int label, double speed) {
            reported = label;
        }
    }

    private final Listener hand = new Listener();
    private final String controllerName;
    private final @Nullable Controller controller;

    Judge(Scorer scorer, Fit fit) {
        Stages stages = scorer.stages();
        boolean controlled = scorer.controlled();
        if (controlled && fit.continuous()) {
            throw new BadInputException("continuous targets are scored before any controller: leave out --controller");
        }
        controllerName = stages.controller().toString();
        CalibrationView calibration =
                new CalibrationView(stages, fit.labels(), scorer.trainer().regresses(), Fitting.PLAIN, fit.sessions());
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
        hand.reported = decider.label();
        try {
            controller.step(decider, frontEnd.window(), hand);
        } catch (RuntimeException | Error e) {
            throw PluginFailure.blame(controllerName, e);
        }
    }

    /** The verdict on the last window, which ended that many frames into the trial. */
    Verdict verdict(Decider decider, Trial trial, int end) {
        long sample = trial.start() + end;
        if (!trial.repetition().continuous()) {
            return Verdict.ofClass(trial, sample, label(decider), decider.confidence());
        }
        double[] estimates = new double[decider.labels().size()];
        Arrays.setAll(estimates, decider::score);
        double[] targets = trial.repetition().targets()[end - 1];
        return new Verdict(trial, sample, decider.labelText(), decider.confidence(), targets, estimates);
    }

    private String label(Decider decider) {
        if (controller == null || hand.reported == decider.label()) return decider.labelText();
        return hand.reported == Prediction.NONE
                ? Verdict.REJECTED
                : decider.labels().get(hand.reported);
    }
}
