package sinew.recording.replay;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.api.controller.Controller;
import sinew.core.calibration.Repetition;
import sinew.core.control.Decider;
import sinew.core.control.Pipeline;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.SavedModel;
import sinew.core.training.CalibrationView;
import sinew.core.training.Fit;
import sinew.core.training.SavedFit;
import sinew.core.training.Trainer;
import sinew.recording.file.Snapshot;

/** Builds each of a recording's pipelines again, with whatever the user wants otherwise. */
final class Rebuilder implements AutoCloseable {
    /** A pipeline, and whether it is the recorded one. */
    record Rebuilt(Pipeline pipeline, boolean asRecorded) {}

    private final Catalog catalog;
    private final RecordedPlugins plugins;
    private final PipelineRequest request;
    private final Consumer<String> warnings;
    private @Nullable Trainer trainer;
    private @Nullable Controller controller;
    private Optional<Decider> decider = Optional.empty();

    Rebuilder(Catalog catalog, RecordedPlugins plugins, PipelineRequest request, Consumer<String> warnings) {
        this.catalog = catalog;
        this.plugins = plugins;
        this.request = request;
        this.warnings = warnings;
    }

    Rebuilt build(Snapshot snapshot) throws InterruptedException {
        SavedModel model = snapshot.model();
        PipelineSpec wanted = request.applyTo(model.pipeline(), catalog, model.signal(), warnings);
        Stages stages = Stages.bind(wanted, model.signal(), plugins.finder(snapshot.jars()), warnings)
                .silencing(snapshot.silenced());
        // An installed plug-in may have gained a setting, which makes the explicit spec another.
        PipelineSpec spec = wanted.equals(model.pipeline()) ? wanted : stages.explicitSpec();
        Trainer using = trainerFor(stages);
        List<List<Repetition>> sessions = model.calibration().sessions();
        Optional<Fit> fit = fit(using, model.fitFor(spec), sessions);
        decider = fit.map(fitted ->
                snapshot.adapting() ? Decider.adapting(stages, fitted, Runnable::run) : Decider.frozen(stages, fitted));
        boolean asRecorded = spec.equals(model.pipeline());
        Optional<double[]> memory = snapshot.controllerMemory();
        // The live controller went on here, so the replayed one does too.
        Controller next = memory.isPresent() ? controller : null;
        if (next == null) {
            next = stages.newController(new CalibrationView(
                    stages, fit.map(Fit::labels).orElse(List.of()), using.regresses(), model.adjustments(), sessions));
            if (memory.isPresent() && spec.controller().equals(model.pipeline().controller()))
                restore(next, memory.get(), stages);
        }
        controller = next;
        long first = asRecorded
                ? snapshot.firstFrame()
                : snapshot.after() - stages.newFrontEnd().settlingFrames() - stages.window();
        return new Rebuilt(new Pipeline(stages, model.adjustments(), decider, next, first), asRecorded);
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
