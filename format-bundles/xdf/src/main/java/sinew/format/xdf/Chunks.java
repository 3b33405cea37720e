package sinew.format.xdf;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.Limits;

/** The chunks of a file, up to its last whole one. Each is a length, a tag and contents. */
final class Chunks implements Closeable {
    static final String SIGNATURE = "XDF:";
    static final int FILE_HEADER = 1;
    static final int STREAM_HEADER = 2;
    static final int SAMPLES = 3;
    static final int CLOCK_OFFSET = 4;
    static final int STREAM_FOOTER = 6;

    private final InputStream in;
    private long position;
    private long following;
    private int tag;
    private ByteBuffer contents = ByteBuffer.allocate(0);
    private Optional<String> tear = Optional.empty();

    Chunks(Source source) throws IOException {
        in = new BufferedInputStream(source.open(), 1 << 16);
    }

    boolean next() throws IOException {
        if (following == 0) following = in.readNBytes(SIGNATURE.length()).length;
        position = following;
        int width = tear.isPresent() ? -1 : in.read();
        if (width < 0) return false;
        if (!isWidth(width)) return stop("damaged");
        ByteBuffer stated = take(width);
        if (stated.remaining() < width) return stop("cut short");
        long length = length(stated, width);
        if (length < Short.BYTES) return stop("damaged");
        if (length > Limits.BLOCK_BYTES)
            return stop("damaged, or has a chunk of over " + (Limits.BLOCK_BYTES >> 20) + " MB,");
        contents = take((int) length);
        if (contents.remaining() < length) return stop("cut short");
        tag = contents.getShort();
        following += 1 + width + length;
        return true;
    }

    private ByteBuffer take(int count) throws IOException {
        return ByteBuffer.wrap(in.readNBytes(count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private boolean stop(String state) {
        tear = Optional.of("it is " + state + " at byte " + position);
        return false;
    }

    private static boolean isWidth(int width) {
        return width == 1 || width == Integer.BYTES || width == Long.BYTES;
    }

    private static long length(ByteBuffer bytes, int width) {
        if (width == 1) return Byte.toUnsignedLong(bytes.get());
        return width == Integer.BYTES ? Integer.toUnsignedLong(bytes.getInt()) : bytes.getLong();
    }

    /** Reads a count of things in the chunk, each of which takes at least a byte. */
    int count() {
        int width = need(1).get();
        long count = isWidth(width) ? length(need(width), width) : -1;
        if (count < 0 || count > contents.remaining()) throw damaged();
        return (int) count;
    }

    /** The rest of the chunk, which must have that many bytes. */
    ByteBuffer need(int bytes) {
        if (contents.remaining() < bytes) throw damaged();
        return contents;
    }

    int streamId() {
        return need(Integer.BYTES).getInt();
    }

    byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        need(count).get(bytes);
        return bytes;
    }

    byte[] rest() {
        return bytes(contents.remaining());
    }

    BadInputException damaged() {
        return new BadInputException("its XDF chunk at byte " + position + " is damaged");
    }

    int tag() {
        return tag;
    }

    /** Why the chunks ended before the file did. */
    Optional<String> tear() {
        return tear;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
