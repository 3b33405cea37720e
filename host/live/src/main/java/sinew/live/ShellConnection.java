package sinew.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.cli.ControlCharacters;
import sinew.cli.Outcome;
import sinew.core.session.Notices;
import sinew.core.thread.Threads;
import sinew.shell.Shell;

/**
 * One attached caller. Every message is a type byte, a length and that many bytes. A request ({@code X} to run, {@code C}
 * to complete) is the caller's folder, a zero byte and a line; the answer is {@code O} for output and {@code E} for
 * errors, then {@code S} with the status. A caller that hangs up cancels its command.
 */
final class ShellConnection {
    private static final int LONGEST_REQUEST = 1 << 20;
    private static final int FINISH_MILLIS = 2000;

    private final SocketChannel channel;
    private final Shell shell;
    private final Optional<Notices> notices;
    private final Threads threads;
    private final PrintStream out = stream('O');
    private final PrintStream err = stream('E');
    private volatile @Nullable Thread command;

    ShellConnection(SocketChannel channel, Shell shell, Optional<Notices> notices, Threads threads) {
        this.channel = channel;
        this.shell = shell;
        this.notices = notices;
        this.threads = threads;
    }

    /** Serves requests until the caller hangs up. Commands have a thread of their own, so that this one notices. */
    void serve() {
        try (channel;
                Shell.Conversation conversation = shell.open(out, err)) {
            for (Optional<ByteBuffer> header = readHeader(); header.isPresent(); header = readHeader()) {
                byte type = header.get().get();
                int length = header.get().getInt();
                if (length < 0 || length > LONGEST_REQUEST) break;
                String[] request = UTF_8.decode(read(length)).toString().split("\0", 2);
                if (request.length < 2) break;
                command = threads.start("shell-command", () -> answer(type, conversation, request[0], request[1]));
            }
            cancel();
        } catch (IOException hungUp) {
            cancel();
        }
    }

    private void answer(byte type, Shell.Conversation conversation, String folder, String line) {
        // Warnings come on threads that must not wait for this caller, so they are told afterwards.
        Queue<String> warnings = new ConcurrentLinkedQueue<>();
        Consumer<String> collector = warnings::add;
        notices.ifPresent(source -> source.watch(collector));
        Outcome outcome;
        try {
            if (type == 'C') shell.complete(line).forEach(out::println);
            outcome = type == 'C' ? new Outcome(Outcome.DONE, "") : conversation.run(line, Path.of(folder));
        } catch (RuntimeException e) {
            outcome = Outcome.of(e);
        }
        notices.ifPresent(source -> source.unwatch(collector));
        warnings.forEach(warning -> err.println("sinew: warning: " + ControlCharacters.spell(warning)));
        if (outcome.status() != Outcome.DONE) err.println("sinew: " + outcome.message());
        PrintStream status = stream('S');
        out.flush();
        status.write(outcome.status());
        status.flush();
    }

    private void cancel() {
        Thread running = command;
        if (running == null) return;
        running.interrupt();
        Threads.join(running, FINISH_MILLIS);
    }

    /** Waits briefly for a command under way to answer. */
    void finish() {
        Thread running = command;
        if (running != null) Threads.join(running, FINISH_MILLIS);
    }

    private Optional<ByteBuffer> readHeader() throws IOException {
        try {
            return Optional.of(read(1 + Integer.BYTES));
        } catch (EOFException hungUp) {
            return Optional.empty();
        }
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) throw new EOFException();
        }
        return bytes.flip();
    }

    private PrintStream stream(char type) {
        OutputStream messages = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                send(ByteBuffer.allocate(1 + Integer.BYTES + length)
                        .put((byte) type)
                        .putInt(length)
                        .put(bytes, offset, length)
                        .flip());
            }
        };
        OutputStream buffered = new BufferedOutputStream(messages);
        return new PrintStream(type == 'S' ? buffered : ControlCharacters.spelt(buffered), true, UTF_8);
    }

    private synchronized void send(ByteBuffer message) throws IOException {
        while (message.hasRemaining()) channel.write(message);
    }
}
