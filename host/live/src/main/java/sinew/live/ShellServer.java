package sinew.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import sinew.core.session.Notices;
import sinew.core.store.DurableFiles;
import sinew.core.store.Home;
import sinew.core.thread.Threads;
import sinew.shell.Shell;

/** The socket that {@code sinew shell} attaches to. It lies in a folder that only its owner can enter. */
final class ShellServer implements AutoCloseable {
    /** The system takes about this many bytes for a socket's path. */
    private static final int LONGEST_PATH = 100;

    private static final String SOCKET = "shell.sock";

    private final ServerSocketChannel server;
    private final Path socket;
    private final Path run;
    private final Set<ShellConnection> connections = ConcurrentHashMap.newKeySet();
    private final Threads threads = new Threads();

    private ShellServer(ServerSocketChannel server, Path socket, Path run) {
        this.server = server;
        this.socket = socket;
        this.run = run;
    }

    /** Listens. If notices are given, a caller sees those that come while its command runs. */
    static ShellServer open(Home home, Shell shell, Optional<Notices> notices) throws IOException {
        Path usual = DurableFiles.restrict(home.run()).resolve(SOCKET);
        boolean fits = usual.toString().getBytes(UTF_8).length <= LONGEST_PATH;
        Path socket = fits ? usual : Files.createTempDirectory("sinew-").resolve(SOCKET);
        Files.deleteIfExists(usual);
        ShellServer opened = new ShellServer(ServerSocketChannel.open(StandardProtocolFamily.UNIX), socket, home.run());
        try {
            opened.server.bind(UnixDomainSocketAddress.of(socket));
            DurableFiles.restrict(socket);
            if (!fits) Files.createSymbolicLink(usual, socket);
        } catch (IOException e) {
            opened.close();
            throw e;
        }
        opened.threads.start("shell", () -> opened.serve(shell, notices));
        return opened;
    }

    private void serve(Shell shell, Optional<Notices> notices) {
        while (true) {
            SocketChannel channel;
            try {
                channel = server.accept();
            } catch (IOException closed) {
                return;
            }
            ShellConnection connection = new ShellConnection(channel, shell, notices, threads);
            connections.add(connection);
            threads.start("shell-client", () -> {
                connection.serve();
                connections.remove(connection);
            });
        }
    }

    /** Lets answers that are on their way arrive, that to {@code quit} among them. */
    @Override
    public void close() throws IOException {
        server.close();
        connections.forEach(ShellConnection::finish);
        Files.deleteIfExists(socket);
        if (!socket.startsWith(run)) Files.deleteIfExists(socket.resolveSibling(""));
    }
}
