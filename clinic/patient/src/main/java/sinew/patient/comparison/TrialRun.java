package sinew.patient.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sinew.api.controller.Controller;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Decider;
import sinew.core.control.Joints;
import sinew.core.control.Pipeline;
import sinew.core.control.StepSlot;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.ChannelSelection;
import sinew.core.signal.Ring;
import sinew.core.training.CalibrationView;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.patient.comparison.DecisionChanges.Decided;

/** Decides an excerpt as a session would that started from a revision, on the plug-ins that are installed. */
public final class TrialRun {
    private static final Conditions FREE = Conditions.of(Cause.NONE, false, false);

    private TrialRun() {}

    /** There are no decisions if the revision has no model yet. */
    public static List<Decided> decide(Excerpt excerpt, Revision revision, Catalog catalog)
            throws InterruptedException {
        Configuration chosen = revision.configuration();
        Stages stages = Stages.bind(chosen.pipeline(), chosen.signal(), catalog::find, warning -> {});
        List<List<Repetition>> sessions = chosen.calibration().sessions();
        try (Trainer trainer = new Trainer(stages)) {
            if (!trainer.canFit(sessions)) return List.of();
            Fit fit = revision.fit().isPresent()
                    ? trainer.load(revision.fit().get(), sessions)
                    : trainer.follow(sessions, Optional.empty());
            Decider decider =
                    chosen.adapting() ? Decider.adapting(stages, fit, Runnable::run) : Decider.frozen(stages, fit);
            Controller controller = stages.newController(
                    new CalibrationView(stages, fit.labels(), trainer.regresses(), chosen.adjustments(), sessions));
            return play(
                    excerpt,
                    new Pipeline(stages, chosen.adjustments(), Optional.of(decider), controller, 0).screening());
        }
    }

    private static List<Decided> play(Excerpt excerpt, Pipeline pipeline) throws InterruptedException {
        Ring ring = new Ring(pipeline.stages().signal(), excerpt.streams(), ChannelSelection.ALL);
        int[] channels = ring.allChannels();
        Joints joints = new Joints();
        StepSlot slot = new StepSlot();
        List<Decided> decisions = new ArrayList<>();
        long due = pipeline.stages().decisionAfter(0);
        for (Excerpt.Frame frame : excerpt.frames()) {
            if (frame.followsGap()) ring.markGap();
            if (frame.auxiliary().length > 0) ring.writeAuxiliary(frame.auxiliary());
            ring.write(frame.values(), 0);
            if (ring.head() < due) continue;
            if (Thread.interrupted()) throw new InterruptedException();
            try {
                pipeline.feed(ring, channels, due);
                Conditions conditions = pipeline.screen(FREE);
                pipeline.decide(conditions, joints);
                pipeline.commit(due, conditions, joints, slot);
            } catch (RuntimeException | Error e) {
                throw PluginFailure.blame(pipeline.running(), e);
            }
            decisions.add(Decided.of(slot.toStep()));
            due = pipeline.stages().decisionAfter(due);
        }
        return decisions;
    }
}
