package sinew.format.common;

import java.io.Closeable;
import java.io.IOException;
import sinew.api.format.Recording;

/** Hands an open file to the recording that will close it, or closes it if no recording comes of it. */
public final class FileHandover {
    /** Reads what precedes the samples. */
    @FunctionalInterface
    public interface Reader {
        Recording read() throws IOException;
    }

    private FileHandover() {}

    public static Recording owning(Closeable file, Reader reader) throws IOException {
        boolean opened = false;
        try {
            Recording recording = reader.read();
            opened = true;
            return recording;
        } finally {
            if (!opened) file.close();
        }
    }
}
