package sinew.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The client's end of a session's socket. Every message is a type byte, a length and that many bytes. A request is the
 * caller's folder, a zero byte and a line; the answer is any number of output and error messages, then a status.
 */
final class ShellLink implements Closeable {
    static final char EXECUTE = 'X';
    static final char COMPLETE = 'C';
    private static final int POLL_MILLIS = 50;

    private final SocketChannel channel;
    private final DataInputStream in;
    private final DataOutputStream out;

    private ShellLink(SocketChannel channel) {
        this.channel = channel;
        in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
        out = new DataOutputStream(Channels.newOutputStream(channel));
    }

    /** Connects to the home's session, and waits for one that is still starting. */
    static Optional<ShellLink> open(Path home) throws InterruptedException {
        while (true) {
            Optional<ShellLink> link = tryOpen(home);
            if (link.isPresent() || !locked(home.resolve("run/lock"))) return link;
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** For the session's own process, where a look at the lock would release it. */
    static Optional<ShellLink> tryOpen(Path home) {
        try {
            // Where the home's path is too long for a socket, this is a link to a shorter one.
            Path usual = home.resolve("run/shell.sock");
            Path socket = Files.isSymbolicLink(usual) ? Files.readSymbolicLink(usual) : usual;
            return Optional.of(new ShellLink(SocketChannel.open(UnixDomainSocketAddress.of(socket))));
        } catch (IOException noSessionYet) {
            return Optional.empty();
        }
    }

    private static boolean locked(Path file) {
        try (FileChannel channel = FileChannel.open(file);
                FileLock free = channel.tryLock(0, Long.MAX_VALUE, true)) {
            return free == null;
        } catch (IOException neverLocked) {
            return false;
        }
    }

    /** Sends a line, copies its answer to the two streams, and returns its status. */
    int ask(char type, String line, OutputStream results, OutputStream errors) throws IOException {
        byte[] request = (Path.of("").toAbsolutePath() + "\0" + line).getBytes(UTF_8);
        out.writeByte(type);
        out.writeInt(request.length);
        out.write(request);
        while (true) {
            int kind = in.readByte();
            byte[] body = in.readNBytes(in.readInt());
            if (kind == 'S') return body[0];
            OutputStream target = kind == 'O' ? results : errors;
            target.write(body);
            target.flush();
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
