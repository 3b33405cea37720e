package sinew.recording;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;

/** A whole recording in memory, on a disk that can be full. */
final class MemoryFile extends OutputStream implements Destination {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean full;

    InputStream open() {
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    @Override
    public Path file() {
        return Path.of("a.xdf");
    }

    @Override
    public OutputStream begin(Instant time) {
        return this;
    }

    @Override
    public void sync() {}

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] data, int from, int count) throws IOException {
        if (full) throw new IOException("No space left on device");
        bytes.write(data, from, count);
    }
}
