package sinew.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sinew.core.configuration.Wiring;
import sinew.core.plugin.Spec;
import sinew.core.signal.ChannelSelection;

/** The options for the device and the outputs, as a picocli mixin. */
public final class WiringOptions {
    private static final String NO_OUTPUT = "none";

    @Option(names = "--device", paramLabel = "SPEC", description = "The source of the signal, such as simulated.")
    private @Nullable String device;

    @Option(names = "--channels", paramLabel = "LIST", description = "The channels to use, such as 1-8.")
    private @Nullable String channels;

    @Option(
            names = "--auxiliary",
            paramLabel = "LIST",
            description = "Channels that are not EMG, such as 9-11, or none.")
    private @Nullable String auxiliary;

    @Option(names = "--layout", paramLabel = "LAYOUT", description = "How the electrodes sit: ring or grid:RxC.")
    private @Nullable String layout;

    @Option(names = "--output", paramLabel = "SPEC", description = "Where decisions go, or none. May be repeated.")
    private List<String> outputs = new ArrayList<>();

    /** The options that were given, with their paths made absolute. */
    public Wiring wiring() {
        List<Spec> specs = outputs.stream()
                .filter(output -> !output.equals(NO_OUTPUT))
                .map(WiringOptions::spec)
                .distinct()
                .toList();
        return new Wiring(
                Optional.ofNullable(device).map(WiringOptions::spec),
                Optional.ofNullable(channels).map(ChannelSelection::parse),
                Optional.ofNullable(auxiliary).map(ChannelSelection::parseAuxiliary),
                Optional.ofNullable(layout),
                outputs.isEmpty() ? Optional.empty() : Optional.of(specs));
    }

    private static Spec spec(String text) {
        return Spec.parse(text).relativeTo(Path.of("").toAbsolutePath());
    }
}
