package sinew.live.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sinew.api.Signal;
import sinew.cli.PipelineOptions;
import sinew.cli.Streams;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.control.Posture;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Catalog;
import sinew.core.session.SessionPlan;
import sinew.core.store.ModelFile;
import sinew.core.store.SavedModel;
import sinew.core.thread.Threads;
import sinew.live.Host;
import sinew.live.PatientSessions;
import sinew.live.RealignOption;
import sinew.live.WiringOptions;

/** The options that say what a session starts with. */
final class SessionOptions {
    @Mixin
    private WiringOptions ports = new WiringOptions();

    @Option(
            names = "--patient",
            paramLabel = "ID",
            description = "Start as this patient's last session ended, and save every change.")
    private @Nullable String patient;

    @Option(names = "--model", paramLabel = "FILE", description = "Start from a saved model and its calibration.")
    private @Nullable Path model;

    @Option(names = "--held", description = "Start as after 'hold': nothing moves until 'resume'.")
    private boolean held;

    @Mixin
    private RealignOption realign = new RealignOption();

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    private @Nullable FutureTask<SavedModel> reading;

    /** A grid's model takes as long to read as the plug-ins take to install. */
    void readModelAhead() {
        Path file = model;
        if (file == null) return;
        reading = new FutureTask<>(() -> ModelFile.load(file));
        new Threads().start("model", reading);
    }

    /** These options last as long as the session, which may replace the model, so they do not keep it. */
    private Optional<SavedModel> takeModel() throws InterruptedException, ExecutionException {
        FutureTask<SavedModel> task = reading;
        reading = null;
        return task == null ? Optional.empty() : Optional.of(task.get());
    }

    PipelineRequest pipeline() {
        return pipeline.request();
    }

    /** A patient brings a bundle set, in place of the installed plug-ins. */
    boolean hasPatient() {
        return patient != null;
    }

    SessionPlan plan(Host host, Catalog catalog, List<Path> bundles)
            throws IOException, InterruptedException, ExecutionException {
        Optional<SavedModel> saved = takeModel();
        if (patient != null) {
            PatientSessions.Overrides overrides =
                    new PatientSessions.Overrides(ports.wiring(), pipeline.request(), saved, bundles, held, realign);
            return host.service(PatientSessions.class).open(patient, overrides, host);
        }
        host.promptRealignment(realign.over(Optional.empty()));
        saved.ifPresent(known -> realign.requireIn(known.calibration()));
        DeviceChoice choice = ports.wiring().choice(catalog);
        return new SessionPlan(
                choice,
                signal -> configuration(catalog, choice, signal, saved),
                first -> saved.flatMap(known -> known.fitFor(first.pipeline())),
                List.of(),
                Posture.NEUTRAL.heldIf(held),
                List.of());
    }

    private Configuration configuration(
            Catalog catalog, DeviceChoice choice, Signal signal, Optional<SavedModel> saved) {
        saved.ifPresent(known -> known.requireSignal(signal, "the device", Streams::warn));
        PipelineSpec stages = saved.isPresent()
                ? pipeline.request().applyTo(saved.get().pipeline(), catalog, signal, Streams::note)
                : pipeline.request().complete(catalog, signal, Streams::note);
        Configuration plain = Configuration.uncalibrated(choice, signal, stages)
                .withOutputs(ports.wiring().chosenOutputs());
        return saved.map(known -> plain.withCalibration(known.calibration()).withAdjustments(known.adjustments()))
                .orElse(plain);
    }
}
