package sinew.dataset.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Unpacked bytes on disk, which only their owner can read. */
final class TemporaryCopy {
    private TemporaryCopy() {}

    /** Copies the stream, and closes it. */
    static Path of(InputStream bytes, String ending) throws IOException {
        try (bytes) {
            Path copy = Files.createTempFile("sinew-", ending);
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                bytes.transferTo(out);
            } catch (IOException | RuntimeException e) {
                discard(copy);
                throw e;
            }
            return copy;
        }
    }

    /** Windows keeps a file that is open or mapped, so there it goes when Java ends. */
    static void discard(Path copy) {
        if (!copy.toFile().delete()) copy.toFile().deleteOnExit();
    }
}
