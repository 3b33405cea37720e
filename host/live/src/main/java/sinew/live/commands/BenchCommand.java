package sinew.live.commands;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.cli.Command;
import sinew.cli.Outcome;
import sinew.cli.PipelineOptions;
import sinew.cli.Streams;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.control.Decider;
import sinew.core.control.Posture;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.session.Session;
import sinew.core.session.SessionPlan;
import sinew.core.status.Status;
import sinew.core.training.Fit;
import sinew.core.training.SavedFit;
import sinew.core.training.Trainer;
import sinew.live.Host;
import sinew.live.bench.BenchResult;
import sinew.live.bench.SimulatedWearer;
import sinew.live.bench.StepRig;
import sinew.live.bench.StepTimes;

@Component(service = Command.class, property = Command.NAME + "bench")
@CommandLine.Command(
        name = "bench",
        description = "Measure a pipeline's step time, latency and headroom on this computer, with the simulated arm.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class BenchCommand implements Command {
    private final BundleContext context;
    private final Catalog catalog;

    @Option(names = "--channels", paramLabel = "N", description = "How many channels (default 64).")
    private String channels = "64";

    @Option(names = "--rate", paramLabel = "HZ", description = "The sampling rate (default 2000).")
    private double rate = 2000;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            converter = Seconds.class,
            description = "How long to measure, half of it live (default 4).")
    private Duration length = Duration.ofSeconds(4);

    @Option(names = "--json", description = "Print the figures as JSON.")
    private boolean json;

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    @Activate
    public BenchCommand(BundleContext context, @Reference Catalog catalog) {
        this.context = context;
        this.catalog = catalog;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!(rate > 0 && Double.isFinite(rate))) throw new BadInputException("--rate must be a number above 0");
        BenchResult result;
        try (SimulatedWearer wearer = new SimulatedWearer(catalog, channelCount(), rate)) {
            PipelineSpec spec = pipeline.request().complete(catalog, wearer.signal(), Streams::note);
            result = measure(wearer, Stages.bind(spec, wearer.signal(), catalog::find, Streams::warn));
        }
        if (json) Streams.printJson(result.toJson());
        else Streams.OUT.println(result.toText());
        return Outcome.DONE;
    }

    /** Other commands take a list of channels, so {@code 1-8} is understood here too. */
    private int channelCount() {
        if (channels.matches("(1-)?\\d{1,9}")) return Integer.parseInt(channels.replaceFirst("1-", ""));
        throw new BadInputException("--channels must be a count, such as 8, not '" + channels + "'");
    }

    private BenchResult measure(SimulatedWearer wearer, Stages stages) throws IOException, InterruptedException {
        double seconds = length.toMillis() / 1000.0;
        List<List<Repetition>> calibration =
                List.of(wearer.record(2, 1 + stages.spec().windowMillis() / 1000));
        try (Trainer trainer = new Trainer(stages);
                Host host = new Host(context)) {
            Fit fit = trainer.fit(calibration);
            StepRig rig = new StepRig(trainer, Decider.frozen(stages, fit), wearer.perform(0.25));
            // The first turn is for the compiler.
            StepTimes.of(rig, seconds / 3);
            StepTimes step = StepTimes.of(rig, seconds / 6);

            Session session = host.start(plan(wearer, stages, fit));
            session.signal().awaitStep();
            session.signal().await(seconds / 2);
            Status status = session.status();
            return new BenchResult(stages, step, status.latencyMicros(), status.decisions(), status.reason());
        }
    }

    private static SessionPlan plan(SimulatedWearer wearer, Stages stages, Fit fit) {
        DeviceChoice arm = DeviceChoice.of(wearer.spec());
        return new SessionPlan(
                arm,
                signal -> Configuration.uncalibrated(arm, signal, stages.spec())
                        .withCalibration(CalibrationSet.EMPTY.plus(fit.sessions())),
                any -> SavedFit.of(fit),
                List.of(),
                Posture.NEUTRAL,
                List.of());
    }
}
