package sinew.dataset;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/**
 * A file that a pattern matched.
 *
 * @param name the path as the user would type it, for messages and results
 * @param path the absolute path, with each zip on the way as a folder
 * @param captures as they are spelt in the path, so before any renaming
 */
public record DataFile(String name, Path path, Map<Capture, String> captures) {
    /** The subject and the session where the pattern does not capture them. */
    static final String ONLY = "1";

    static final Comparator<DataFile> ORDER = by(Capture.SUBJECT)
            .thenComparing(by(Capture.SESSION))
            .thenComparing(by(Capture.LABEL))
            .thenComparing(by(Capture.REPETITION))
            .thenComparing(DataFile::name, NaturalOrder.INSTANCE);

    public DataFile {
        captures = Map.copyOf(captures);
    }

    private static Comparator<DataFile> by(Capture capture) {
        return Comparator.comparing(file -> file.captures.getOrDefault(capture, ""), NaturalOrder.INSTANCE);
    }

    public Optional<String> capture(Capture capture) {
        return Optional.ofNullable(captures.get(capture));
    }

    public String subject() {
        return captures.getOrDefault(Capture.SUBJECT, ONLY);
    }

    public String session() {
        return captures.getOrDefault(Capture.SESSION, ONLY);
    }
}
