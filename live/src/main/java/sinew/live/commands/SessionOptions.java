package sinew.live.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.cli.PipelineOptions;
import sinew.cli.Streams;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.session.Configuration;
import sinew.core.session.DeviceChoice;
import sinew.core.session.SessionPlan;
import sinew.core.signal.ChannelSelection;
import sinew.core.store.ModelFile;
import sinew.core.store.SavedModel;

/** The options that say what a session starts with. */
final class SessionOptions {
    @Option(names = "--device", paramLabel = "SPEC", description = "The source of the signal, such as simulated.")
    private @Nullable String device;

    @Option(names = "--channels", paramLabel = "LIST", description = "The channels to use, such as 1-8.")
    private @Nullable String channels;

    @Option(names = "--layout", paramLabel = "LAYOUT", description = "How the electrodes sit: ring or grid:RxC.")
    private @Nullable String layout;

    @Option(names = "--output", paramLabel = "SPEC", description = "Where decisions go. May be repeated.")
    private List<String> outputs = new ArrayList<>();

    @Option(names = "--model", paramLabel = "FILE", description = "Start from a saved model and its calibration.")
    private @Nullable Path model;

    @Option(names = "--held", description = "Start as after 'hold': nothing moves until 'resume'.")
    private boolean held;

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    SessionPlan plan(Catalog catalog) throws IOException {
        if (device == null) {
            throw new BadInputException(
                    "--device is required; choose from " + String.join(", ", catalog.ids(Kind.DEVICE)));
        }
        ChannelSelection selection = channels == null ? ChannelSelection.ALL : ChannelSelection.parse(channels);
        DeviceChoice choice = new DeviceChoice(spec(device), selection, Optional.ofNullable(layout));
        Optional<SavedModel> saved = model == null ? Optional.empty() : Optional.of(ModelFile.load(model));
        return new SessionPlan(
                choice,
                signal -> configuration(catalog, choice, signal, saved),
                first -> saved.flatMap(known -> known.fitFor(first.pipeline())),
                List.of(),
                held,
                List.of());
    }

    private Configuration configuration(
            Catalog catalog, DeviceChoice choice, Signal signal, Optional<SavedModel> saved) {
        saved.ifPresent(known -> known.requireSignal(signal, "the device", Streams::warn));
        PipelineSpec stages = saved.isPresent()
                ? pipeline.request().applyTo(saved.get().pipeline(), catalog, signal, Streams::note)
                : pipeline.request().complete(catalog, signal, Streams::note);
        Configuration plain = Configuration.uncalibrated(choice, signal, stages)
                .withOutputs(
                        outputs.stream().map(SessionOptions::spec).distinct().toList());
        return saved.map(known -> plain.withCalibration(known.calibration()).withFitting(known.fitting()))
                .orElse(plain);
    }

    private static Spec spec(String text) {
        return Spec.parse(text).relativeTo(Path.of("").toAbsolutePath());
    }
}
