package sinew.serial;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;

/**
 * The hardware's end of a pseudo-terminal, whose other end a driver opens as a serial port. It speaks through socat's
 * standard streams, so socat ends and removes the link even if this process is killed.
 */
public final class PseudoTerminal implements Line {
    private static final int START_MILLIS = 10_000;

    private final Path link;
    private final Path folder;
    private volatile @Nullable Process socat;
    private boolean closed;

    private PseudoTerminal(Path link, Path folder) {
        this.link = link;
        this.folder = folder;
    }

    /** Makes one, with the driver's end linked at that path. */
    public static PseudoTerminal linkedAt(Path link) throws IOException {
        Path folder = link.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInputException(
                    "cannot make the port " + link + "; name one in a folder that you can write to");
        }
        // Other characters mean something in a socat address.
        if (!String.valueOf(link.getFileName()).matches("[\\w.+@-]+")) {
            throw new BadInputException("cannot make the port " + link + "; name it with letters, digits and dashes");
        }
        PseudoTerminal terminal = new PseudoTerminal(link, folder);
        terminal.connect();
        return terminal;
    }

    @Override
    public String name() {
        return link.toString();
    }

    @Override
    public synchronized boolean connect() throws IOException {
        if (closed) throw new IOException(link + " is closed");
        if (socat != null) return false;
        if (Files.exists(link)) throw new IOException("cannot make the port " + link + ": something else is there");
        Process started = startSocat();
        socat = started;
        Deadline deadline = Deadline.in(START_MILLIS);
        while (!Files.exists(link)) {
            if (ends(started, 2) || deadline.passed()) {
                disconnect();
                throw new IOException("socat could not make a pseudo-terminal at " + link);
            }
        }
        return true;
    }

    private Process startSocat() throws IOException {
        try {
            return new ProcessBuilder("socat", "PTY,raw,echo=0,link=" + link.getFileName(), "STDIO")
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new IOException("emulating a serial port needs socat; install it, as with `apt install socat`", e);
        }
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        InputStream in = running().getInputStream();
        int available = Math.min(in.available(), buffer.length);
        return available == 0 ? 0 : Math.max(0, in.read(buffer, 0, available));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        OutputStream out = running().getOutputStream();
        out.write(bytes, offset, length);
        out.flush();
    }

    private Process running() throws IOException {
        Process process = socat;
        if (process == null || !process.isAlive()) throw new IOException("the pseudo-terminal " + link + " has gone");
        return process;
    }

    @Override
    public synchronized void disconnect() {
        Process process = socat;
        socat = null;
        if (process == null) return;
        process.toHandle().destroy();
        if (!ends(process, 2000)) process.toHandle().destroyForcibly();
        if (Files.isSymbolicLink(link)) link.toFile().delete();
    }

    /** Waits even on an interrupted thread, as cleaning up often happens on one. */
    private static boolean ends(Process process, int millis) {
        boolean interrupted = Thread.interrupted();
        try {
            return process.waitFor(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
            return false;
        } finally {
            if (interrupted) Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        disconnect();
    }
}
