package sinew.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What {@code --version} and {@code --help} print. The build stores both, so that they need no Felix. */
final class StoredAnswers {
    private StoredAnswers() {}

    /** Empty for any other command line, and if a bundle has changed since the answer was stored. */
    static Optional<String> to(String[] arguments, Path product) {
        if (arguments.length != 1) return Optional.empty();
        return switch (arguments[0]) {
            case "-V", "--version" -> read(product, "version.txt");
            case "-h", "--help" -> read(product, "help.txt");
            default -> Optional.empty();
        };
    }

    private static Optional<String> read(Path product, String name) {
        File answer = product.resolve("lib").resolve(name).toFile();
        File[] bundles = product.resolve("bundles").toFile().listFiles();
        if (bundles == null || answer.length() == 0) return Optional.empty();
        for (File bundle : bundles) {
            if (bundle.lastModified() > answer.lastModified()) return Optional.empty();
        }
        try {
            return Optional.of(Files.readString(answer.toPath()));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
