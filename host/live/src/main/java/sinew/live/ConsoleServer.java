package sinew.live;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import sinew.api.BadInputException;
import sinew.core.bundle.Bundles;
import sinew.core.store.Home;

/** Installs Felix's HTTP service and the console, which no other command has to wait for. */
final class ConsoleServer {
    private static final int USUAL_PORT = 7463;
    private static final int ANY_PORT = 0;
    private static final int TOKEN_BYTES = 16;

    private ConsoleServer() {}

    static ConsoleAddress start(BundleContext context, Bundles bundles, Home home, OptionalInt wanted)
            throws IOException {
        int port = choose(wanted);
        // The HTTP service reads framework properties, which fall back on the system's.
        System.setProperty("org.apache.felix.http.host", ConsoleAddress.HOST);
        System.setProperty("org.osgi.service.http.port", Integer.toString(port));
        ConsoleAddress address = new ConsoleAddress(port, newToken(), newToken());
        context.registerService(ConsoleAddress.class, address, null);
        bundles.install(jarsIn(home.extras().resolve("console")));
        if (!listens(context, port)) throw busy(port);
        return address;
    }

    private static int choose(OptionalInt wanted) throws IOException {
        try {
            return probe(wanted.orElse(USUAL_PORT));
        } catch (BindException taken) {
            if (wanted.isPresent()) throw busy(wanted.getAsInt());
            return probe(ANY_PORT);
        }
    }

    private static int probe(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getAllByName(ConsoleAddress.HOST)[0])) {
            return socket.getLocalPort();
        }
    }

    /** The HTTP service only logs a failure to bind, which can still happen after the probe. */
    private static boolean listens(BundleContext context, int port) {
        try {
            return context.getAllServiceReferences(null, "(osgi.http.endpoint=*:" + port + "/)") != null;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static BadInputException busy(int port) {
        return new BadInputException(
                "the console's port " + port + " is in use or not allowed: give another, or --console 0 for any");
    }

    private static String newToken() {
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder))
            throw new IOException("this copy of Sinew has no console: " + folder + " is missing");
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
