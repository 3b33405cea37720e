package sinew.cli;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PARTIAL;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.MalformedURLException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import sinew.api.BadInputException;
import sinew.core.plugin.Sha256;
import sinew.core.store.DurableFiles;
import sinew.core.store.Home;

/**
 * Fetches a file into the home, and hands it over to be checked and installed. What has arrived of a broken download is
 * kept, and the next one goes on from there if the server allows it.
 *
 * @param mostBytes where a server that sends without end is cut off
 */
public record Download(String address, long mostBytes, Home home, Listener listener) {
    private static final int PATIENCE_MILLIS = 30_000;
    private static final int RANGE_NOT_SATISFIABLE = 416;

    /** Hears of each block. */
    @FunctionalInterface
    public interface Listener {
        /** The total is negative if the server does not state it. */
        void arrived(long bytes, long total);
    }

    /** Takes what it needs from the whole file, or refuses it with a {@link BadInputException}. */
    @FunctionalInterface
    public interface Installer<T> {
        T install(Path file) throws IOException, InterruptedException;
    }

    public static boolean isAddress(String source) {
        return source.matches("(?is)https?://.*");
    }

    /** The file is a zip or a jar. It is deleted once it has been installed or refused. */
    public <T> T to(Installer<T> installer) throws IOException, InterruptedException {
        String name = Sha256.of(address.getBytes(UTF_8)).substring(0, 16);
        Path folder = DurableFiles.privateFolder(home.downloads());
        Path file = folder.resolve(name + ".zip");
        try (FileChannel lock = DurableFiles.lock(folder.resolve(name + ".lock"))) {
            if (Files.exists(file)) {
                try {
                    return attempt(file, installer);
                } catch (BadInputException e) {
                    Streams.note("the resumed download was refused, so it starts again: " + e.getMessage());
                }
            }
            return attempt(file, installer);
        }
    }

    private <T> T attempt(Path file, Installer<T> installer) throws IOException, InterruptedException {
        try {
            fetch(file);
            T installed = installer.install(file);
            Files.delete(file);
            return installed;
        } catch (BadInputException refused) {
            Files.deleteIfExists(file);
            throw refused;
        }
    }

    private void fetch(Path file) throws IOException, InterruptedException {
        long kept = Files.exists(file) ? Files.size(file) : 0;
        HttpURLConnection connection = connect();
        try {
            if (kept > 0) connection.setRequestProperty("Range", "bytes=" + kept + "-");
            int status = connection.getResponseCode();
            if (kept > 0 && status == RANGE_NOT_SATISFIABLE) return;
            if (status != HTTP_OK && status != HTTP_PARTIAL) throw new IOException("the server answers " + status);
            receive(connection, file, status == HTTP_PARTIAL ? kept : 0);
        } catch (IOException e) {
            if (Thread.interrupted()) throw new InterruptedException();
            String reason = e.getClass() == IOException.class
                    ? e.getMessage()
                    : e.getClass().getSimpleName() + ": "
                            + Objects.requireNonNullElse(e.getMessage(), "no reason given");
            throw new IOException(
                    address + " cannot be downloaded (" + reason + "); run the command again to "
                            + (Files.exists(file) ? "resume" : "retry")
                            + ", or fetch it another way and give it to --from",
                    e);
        } finally {
            connection.disconnect();
        }
    }

    private HttpURLConnection connect() throws IOException {
        try {
            if (isAddress(address) && URI.create(address).toURL().openConnection() instanceof HttpURLConnection http) {
                http.setConnectTimeout(PATIENCE_MILLIS);
                http.setReadTimeout(PATIENCE_MILLIS);
                if (!http.getURL().getHost().isEmpty()) return http;
            }
        } catch (IllegalArgumentException | MalformedURLException e) {
            throw new BadInputException("the address cannot be read: " + e.getMessage(), e);
        }
        throw new BadInputException(address + " is not a web address");
    }

    private void receive(HttpURLConnection connection, Path file, long from) throws IOException, InterruptedException {
        long length = connection.getContentLengthLong();
        long total = length < 0 ? length : from + length;
        long bytes = from;
        byte[] block = new byte[1 << 16];
        try (InputStream in = connection.getInputStream();
                OutputStream out = from > 0
                        ? Files.newOutputStream(file, StandardOpenOption.APPEND)
                        : Files.newOutputStream(file)) {
            for (int read; (read = in.read(block)) >= 0; ) {
                if (Thread.interrupted()) throw new InterruptedException();
                bytes += read;
                if (bytes > mostBytes)
                    throw new BadInputException(
                            address + " gives more than " + mostBytes + " bytes, so it is not the right file");
                out.write(block, 0, read);
                listener.arrived(bytes, total);
            }
        }
        if (bytes < total) throw new IOException("it broke off after " + bytes + " of " + total + " bytes");
    }
}
