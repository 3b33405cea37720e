package sinew.cli.dispatch;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.core.bundle.JarStore;
import sinew.core.store.DurableFiles;
import sinew.core.store.Home;

/**
 * A library that is too large for the release archive.
 *
 * @param path its place in a Maven repository
 */
record RuntimeJar(String name, String path, int bytes, String sha256) {
    private static final int PATIENCE_MILLIS = 30_000;

    int megabytes() {
        return Math.round(bytes / 1e6f);
    }

    private String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** A damaged copy does not count. */
    Optional<Path> findIn(Home home) throws IOException {
        for (Path folder : List.of(home.builtInRuntimes(), home.runtimes())) {
            Path file = folder.resolve(fileName());
            if (Files.isRegularFile(file) && JarStore.sha256(file).equals(sha256)) return Optional.of(file);
        }
        return Optional.empty();
    }

    /** The file appears only if it is whole and the right one. */
    Path install(String source, Home home) throws IOException {
        byte[] content = source.matches("https?://.*") ? download(source) : read(Path.of(source));
        if (!hash(content).equals(sha256)) {
            throw new BadInputException("what " + source + " gave is not " + fileName()
                    + ": its SHA-256 differs, so nothing was installed");
        }
        Path file = DurableFiles.privateFolder(home.runtimes()).resolve(fileName());
        DurableFiles.replace(file, out -> out.write(content));
        return file;
    }

    private byte[] read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) throw new BadInputException("there is no file " + file);
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(bytes + 1);
        }
    }

    private byte[] download(String repository) throws IOException {
        String address = repository.replaceFirst("/*$", "/") + path;
        try {
            URLConnection connection = URI.create(address).toURL().openConnection();
            connection.setConnectTimeout(PATIENCE_MILLIS);
            connection.setReadTimeout(PATIENCE_MILLIS);
            try (InputStream in = connection.getInputStream()) {
                return in.readNBytes(bytes + 1);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(
                    address + " cannot be downloaded (" + e.getClass().getSimpleName()
                            + "); fetch it another way, and give the file to --from",
                    e);
        }
    }

    private static String hash(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
