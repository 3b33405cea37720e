package sinew.api.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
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
}
