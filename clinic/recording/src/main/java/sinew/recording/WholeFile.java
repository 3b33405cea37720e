package sinew.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import sinew.recording.file.AppendedFile;

/** A recording in one file, which is made at once so that a bad name is refused. */
record WholeFile(Path file, AppendedFile out) implements Destination {
    static WholeFile create(Path file) throws IOException {
        return new WholeFile(file, AppendedFile.create(file));
    }

    @Override
    public OutputStream begin(Instant time) {
        return out;
    }

    @Override
    public void sync() throws IOException {
        out.sync();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
