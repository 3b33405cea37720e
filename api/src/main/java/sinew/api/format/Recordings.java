package sinew.api.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Sinew's service for reading files in any installed format. In a path, a zip counts as a folder. */
@ProviderType
public interface Recordings {
    /**
     * The files that a path or pattern matches, in natural order.
     *
     * @throws sinew.api.BadInputException if there are none
     */
    List<Path> find(String pattern) throws IOException;

    /**
     * Opens a file with the format that recognises it.
     *
     * @throws sinew.api.BadInputException naming the file, if it is missing or cannot be read
     */
    Recording open(Path file, ReadOptions options) throws IOException;
}
