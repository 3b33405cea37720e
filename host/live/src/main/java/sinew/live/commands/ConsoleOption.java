package sinew.live.commands;

import java.io.IOException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.cli.Streams;
import sinew.live.ConsoleAddress;
import sinew.live.Host;

/** The option that serves the web console. */
final class ConsoleOption {
    private static final int HIGHEST_PORT = 65535;

    @Option(
            names = "--console",
            arity = "0..1",
            paramLabel = "PORT",
            description = "Serve the web console on loopback (default 7463, or any free port; 0 for any).")
    private @Nullable String port;

    private @Nullable ConsoleAddress address;

    boolean wanted() {
        return port != null;
    }

    /** It comes before the session, so that a busy port is refused before a hand has moved. */
    void serve(Host host) throws IOException {
        if (port != null) address = host.serveConsole(parse(port));
    }

    void announce() {
        if (address != null) Streams.ERR.println("sinew: the console is at " + address.url());
    }

    void announceWearersScreen() {
        if (address != null) Streams.ERR.println("sinew: the participant's screen is at " + address.wearerUrl());
    }

    private static OptionalInt parse(String text) {
        if (text.isEmpty()) return OptionalInt.empty();
        if (text.matches("\\d{1,5}") && Integer.parseInt(text) <= HIGHEST_PORT) {
            return OptionalInt.of(Integer.parseInt(text));
        }
        throw new BadInputException("--console takes a port from 0 to " + HIGHEST_PORT + ", not '" + text + "'");
    }
}
