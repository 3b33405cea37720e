package sinew.format.common;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A stream's bytes, so many at a time, without a call into the stream for each. */
public final class ByteRuns implements Closeable {
    private static final int LEAST_BUFFER_BYTES = 1 << 13;

    private final InputStream in;
    private ByteBuffer buffer;

    public ByteRuns(InputStream in, ByteOrder order) {
        this.in = in;
        buffer = ByteBuffer.allocate(0).order(order);
    }

    /** True if {@link #bytes} now has that many. If not, it has all that is left. */
    public boolean has(int count) throws IOException {
        if (buffer.remaining() >= count) return true;
        if (buffer.capacity() >= count) buffer.compact();
        else
            buffer = ByteBuffer.allocate(count + LEAST_BUFFER_BYTES)
                    .order(buffer.order())
                    .put(buffer);
        int read = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
        return buffer.position(buffer.position() + read).flip().remaining() >= count;
    }

    public ByteBuffer bytes() {
        return buffer;
    }

    /** Passes over that many, or returns false if there are fewer. */
    public boolean skip(long count) throws IOException {
        for (long left = count; left > 0; ) {
            if (!has(1)) return false;
            int step = (int) Math.min(left, buffer.remaining());
            buffer.position(buffer.position() + step);
            left -= step;
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
