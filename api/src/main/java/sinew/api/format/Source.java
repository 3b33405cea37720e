package sinew.api.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The bytes of one file, which may lie in a zip or be gzipped. */
@ProviderType
public interface Source {
    /** The file's own name, without folders or {@code .gz}. */
    String name();

    /** The bytes from the start, as often as asked. The caller closes the stream. */
    InputStream open() throws IOException;

    /** The bytes on disk, for random access. It may be a temporary copy, which lasts until the recording is closed. */
    Path file() throws IOException;

    /** The file of that name in the same folder, gzipped or not. No name leads to another folder. */
    default Optional<Source> sibling(String name) throws IOException {
        return Optional.empty();
    }

    /**
     * The files within this one, which must be a zip, by their paths in it. They last until the recording is closed.
     *
     * @throws sinew.api.BadInputException if it is no zip, or unpacks to an absurd size
     */
    default Map<String, Source> entries() throws IOException {
        return Map.of();
    }
}
