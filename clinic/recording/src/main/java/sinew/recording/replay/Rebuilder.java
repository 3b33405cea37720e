package sinew.recording.replay;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sinew.api.controller.Controller;
import sinew.core.bundle.JarRef;
import sinew.core.calibration.Repetition;
import sinew.core.control.Decider;
import sinew.core.control.Pipeline;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.SavedModel;
import sinew.core.training.CalibrationView;
import sinew.core.training.Fit;
import sinew.core.training.SavedFit;
import sinew.core.training.Trainer;
import sinew.recording.file.Snapshot;
import sinew.recording.replay.ReplayPlan.Substitute;

/** Builds each of a recording's pipelines again, with whatever the user wants otherwise. */
final class Rebuilder implements AutoCloseable {
    /** A pipeline, and whether it is the recorded one. */
    record Rebuilt(Pipeline pipeline, boolean asRecorded) {}

    private final ReplayPlan plan;
    private @Nullable Trainer trainer;
    private @Nullable Controller controller;
    private Optional<Decider> decider = Optional.empty();

    Rebuilder(ReplayPlan plan) {
        this.plan = plan;
    }

    /** @param after the sample after which it begins to decide, which is later than the snapshot's if steps are skipped */
    Rebuilt build(Snapshot snapshot, long after) throws InterruptedException {
        SavedModel recorded = snapshot.model();
        SavedModel model = plan.substitute().map(Substitute::model).orElse(recorded);
        model.requireSignal(recorded.signal(), "the recording", plan.warnings());
        PipelineSpec wanted = plan.request().applyTo(model.pipeline(), plan.catalog(), model.signal(), plan.warnings());
        List<JarRef> jars = plan.substitute().map(Substitute::jars).orElse(snapshot.jars());
        Stages stages = Stages.bind(wanted, model.signal(), plan.plugins().finder(jars), plan.warnings())
                .silencing(snapshot.silenced());
        // An installed plug-in may have gained a setting, which makes the explicit spec another.
        PipelineSpec spec = wanted.equals(model.pipeline()) ? wanted : stages.explicitSpec();
        Trainer using = trainerFor(stages);
        List<List<Repetition>> sessions = model.calibration().sessions();
        // A substitute was saved with other electrodes left out, if any.
        Optional<SavedFit> saved = model.fitFor(spec)
                .filter(any ->
                        plan.substitute().isEmpty() || snapshot.silenced().isEmpty());
        Optional<Fit> fit = fit(using, saved, sessions);
        decider = fit.map(fitted ->
                snapshot.adapting() ? Decider.adapting(stages, fitted, Runnable::run) : Decider.frozen(stages, fitted));
        boolean asRecorded = plan.substitute().isEmpty() && spec.equals(model.pipeline());
        Optional<double[]> memory = snapshot.controllerMemory();
        // The live controller went on here, so the replayed one does too.
        Controller next = memory.isPresent() ? controller : null;
        if (next == null) {
            next = stages.newController(new CalibrationView(
                    stages, fit.map(Fit::labels).orElse(List.of()), using.regresses(), model.adjustments(), sessions));
            if (memory.isPresent()
                    && spec.controller().equals(recorded.pipeline().controller())
                    && sameLabels(model, recorded)) restore(next, memory.get(), stages);
        }
        controller = next;
        long first = asRecorded && after == snapshot.after()
                ? snapshot.firstFrame()
                : after - stages.newFrontEnd().settlingFrames() - stages.window();
        return new Rebuilt(new Pipeline(stages, model.adjustments(), decider, next, first), asRecorded);
    }

    private static boolean sameLabels(SavedModel one, SavedModel other) {
        return one.calibration().labels().equals(other.calibration().labels());
    }

    private static void restore(Controller fresh, double[] memory, Stages stages) {
        try {
            if (memory.length > 0) fresh.restoreMemory(DoubleBuffer.wrap(memory));
        } catch (RuntimeException e) {
            throw PluginFailure.blame(stages.controller().toString(), e);
        }
    }

    /** Says that steps are missing, so that the controller no longer remembers what the live one did. */
    void forgetController() {
        controller = null;
    }

    private Trainer trainerFor(Stages stages) {
        if (trainer != null && trainer.stages().learnsLike(stages)) return trainer;
        close();
        trainer = new Trainer(stages);
        return trainer;
    }

    private Optional<Fit> fit(Trainer using, Optional<SavedFit> saved, List<List<Repetition>> sessions)
            throws InterruptedException {
        if (!using.canFit(sessions)) return Optional.empty();
        if (saved.isPresent()) return Optional.of(using.load(saved.get(), sessions));
        // What a model has learnt by itself carries over, unless the calibration has changed under it.
        Optional<Fit> inForce =
                decider.map(Decider::fit).filter(fit -> fit.sessions().equals(sessions));
        return Optional.of(using.follow(sessions, inForce));
    }

    @Override
    public void close() {
        if (trainer != null) trainer.close();
        trainer = null;
        decider = Optional.empty();
    }
}
