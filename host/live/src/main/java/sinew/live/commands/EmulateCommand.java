package sinew.live.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.api.device.DeviceFactory;
import sinew.api.device.Emulator;
import sinew.api.device.Fault;
import sinew.api.output.OutputFactory;
import sinew.cli.Command;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;
import sinew.core.thread.Threads;
import sinew.dataset.DataOptions;
import sinew.dataset.Datasets;

@Component(service = Command.class, property = Command.NAME + "emulate")
@CommandLine.Command(
        name = "emulate",
        description = "Play a device's or a hand's side of the wire, for a driver to connect to.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class EmulateCommand implements Command {
    private static final String NUMBER = "(\\d*\\.?\\d+)";
    private static final Pattern FAULT =
            Pattern.compile("(torn|garbage|loss|silence|drop)(?:@" + NUMBER + ")?(?::" + NUMBER + ")?");
    private static final int STOP_MILLIS = 3000;

    private final Catalog catalog;
    private final Datasets datasets;

    @Parameters(paramLabel = "DEVICE-SPEC", description = "The spec that the driver gets.")
    private String device = "";

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "A recording or pattern to play (default: the simulated arm).")
    private @Nullable String from;

    @Option(names = "--loop", description = "Start the recording again at its end.")
    private boolean loop;

    @Option(names = "--gain", paramLabel = "X", description = "Multiply the signal, to suit the device's range.")
    private double gain = 1;

    @Option(names = "--speed", paramLabel = "X", description = "Seconds of signal in each second (default 1).")
    private double speed = 1;

    @Mixin
    private TimeLimit limit = new TimeLimit();

    @Option(
            names = "--fault",
            paramLabel = "KIND[@AT][:SECONDS]",
            split = ",",
            description = "torn, garbage, loss, silence or drop, AT seconds into the signal (default 5) for SECONDS"
                    + " (default 1). Plain 'torn' lasts throughout. May be repeated.")
    private List<String> faults = new ArrayList<>();

    @Mixin
    private DataOptions data = new DataOptions();

    @Activate
    public EmulateCommand(@Reference Catalog catalog, @Reference Datasets datasets) {
        this.catalog = catalog;
        this.datasets = datasets;
    }

    @Override
    public Integer call() throws IOException, ExecutionException {
        if (!(speed > 0) || !Double.isFinite(gain))
            throw new BadInputException("--speed must be above 0, and --gain a number");
        List<Fault> ordered = faults.stream().map(EmulateCommand::fault).toList();
        Spec spec = Spec.parse(device).relativeTo(Path.of("").toAbsolutePath());
        boolean hand = !catalog.ids(Kind.DEVICE).contains(spec.id())
                && catalog.ids(Kind.OUTPUT).contains(spec.id());
        Stage stage = Stage.of(catalog::find, hand ? Kind.OUTPUT : Kind.DEVICE, spec);
        try (Signals signals = from == null && data.dataset().isEmpty()
                ? new ArmSignals(catalog)
                : new FileSignals(datasets, Objects.requireNonNullElse(from, ""), data, loop)) {
            Optional<Emulator> emulator = hand
                    ? stage.make(OutputFactory.class, OutputFactory::emulator)
                    : stage.make(DeviceFactory.class, DeviceFactory::emulator);
            play(
                    emulator.orElseThrow(
                            () -> new BadInputException(stage + " has no wire, so there is nothing to emulate")),
                    new PacedElectrodes(signals, gain, speed),
                    ordered);
        }
        return Outcome.DONE;
    }

    /** The emulator has a thread of its own, since a blocked port ignores the interrupt that a signal brings. */
    private void play(Emulator emulator, PacedElectrodes electrodes, List<Fault> ordered) throws ExecutionException {
        FutureTask<Emulator> playing = new FutureTask<>(() -> {
            emulator.play(electrodes, ordered, line -> Streams.ERR.println("emulator: " + line));
            return emulator;
        });
        Thread thread = new Threads().start("emulator", playing);
        try (emulator) {
            playing.get(limit.millis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException | TimeoutException asked) {
            Threads.join(thread, STOP_MILLIS);
        }
    }

    private static Fault fault(String text) {
        Matcher parts = FAULT.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException("a fault is torn, garbage, loss, silence or drop, with optional times such as"
                    + " drop@5:0.5, not '" + text + "'");
        }
        Fault.Kind kind = Fault.Kind.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
        if (text.equals("torn")) return new Fault(kind, 0, Integer.MAX_VALUE);
        return new Fault(kind, number(parts.group(2), 5), number(parts.group(3), 1));
    }

    private static double number(@Nullable String text, double otherwise) {
        return text == null ? otherwise : Double.parseDouble(text);
    }
}
