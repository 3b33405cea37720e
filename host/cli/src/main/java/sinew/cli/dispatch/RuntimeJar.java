package sinew.cli.dispatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.cli.Download;
import sinew.core.plugin.Sha256;
import sinew.core.store.DurableFiles;
import sinew.core.store.Home;

/**
 * A library that is too large for the release archive.
 *
 * @param path its place in a Maven repository
 */
record RuntimeJar(String name, String path, int bytes, String sha256) {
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
            if (Files.isRegularFile(file) && Sha256.of(file).equals(sha256)) return Optional.of(file);
        }
        return Optional.empty();
    }

    /** The file appears only if it is whole and the right one. */
    Path install(String source, Home home) throws IOException, InterruptedException {
        if (Download.isAddress(source)) {
            return new Download(source.replaceFirst("/*$", "/") + path, bytes, home, (arrived, total) -> {})
                    .to(copy -> install(copy, source, home));
        }
        if (!Files.isRegularFile(Path.of(source))) throw new BadInputException("there is no file " + source);
        return install(Path.of(source), source, home);
    }

    private Path install(Path copy, String source, Home home) throws IOException {
        if (!Sha256.of(copy).equals(sha256)) {
            throw new BadInputException("what " + source + " gave is not " + fileName()
                    + ": its SHA-256 differs, so nothing was installed");
        }
        Path file = DurableFiles.privateFolder(home.runtimes()).resolve(fileName());
        DurableFiles.replace(file, out -> Files.copy(copy, out));
        return file;
    }
}
