package sinew.xdf;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.format.common.Limits;

/** The chunks of a file, up to its last whole one. Each is a length, a tag and contents. */
public final class Chunks implements Closeable {
    public static final String SIGNATURE = "XDF:";
    public static final int FILE_HEADER = 1;
    public static final int STREAM_HEADER = 2;
    public static final int SAMPLES = 3;
    public static final int CLOCK_OFFSET = 4;
    public static final int BOUNDARY = 5;
    public static final int STREAM_FOOTER = 6;

    private static final String CUT_SHORT = "cut short";

    private final InputStream in;
    private long position;
    private long following;
    private int tag;
    private ByteBuffer contents = ByteBuffer.allocate(0);
    private Optional<String> tear = Optional.empty();

    public Chunks(InputStream bytes) {
        in = new BufferedInputStream(bytes, 1 << 16);
    }

    public boolean next() throws IOException {
        if (following == 0) following = in.readNBytes(SIGNATURE.length()).length;
        position = following;
        int width = tear.isPresent() ? -1 : in.read();
        if (width < 0) return false;
        if (!isWidth(width)) return stop(width == 0 && onlyZerosFollow() ? CUT_SHORT : "damaged");
        ByteBuffer stated = take(width);
        if (stated.remaining() < width) return stop(CUT_SHORT);
        long length = length(stated, width);
        if (length < Short.BYTES) return stop("damaged");
        if (length > Limits.BLOCK_BYTES)
            return stop("damaged, or has a chunk of over " + (Limits.BLOCK_BYTES >> 20) + " MB,");
        contents = take((int) length);
        if (contents.remaining() < length) return stop(CUT_SHORT);
        tag = contents.getShort();
        following += 1 + width + length;
        return true;
    }

    /** After a power cut, some file systems leave zeros where the last writes should be. */
    private boolean onlyZerosFollow() throws IOException {
        int next = in.read();
        while (next == 0) next = in.read();
        return next < 0;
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
    public int count() {
        int width = need(1).get();
        long count = isWidth(width) ? length(need(width), width) : -1;
        if (count < 0 || count > contents.remaining()) throw damaged();
        return (int) count;
    }

    /** The rest of the chunk, which must have that many bytes. */
    public ByteBuffer need(int bytes) {
        if (contents.remaining() < bytes) throw damaged();
        return contents;
    }

    public int streamId() {
        return need(Integer.BYTES).getInt();
    }

    public byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        need(count).get(bytes);
        return bytes;
    }

    public byte[] rest() {
        return bytes(contents.remaining());
    }

    /** Reads the time that begins a sample, which is the implied one if the sample has none. */
    public double time(double implied) {
        return switch (need(1).get()) {
            case 0 -> implied;
            case Double.BYTES -> need(Double.BYTES).getDouble();
            default -> throw damaged();
        };
    }

    public BadInputException damaged() {
        return new BadInputException("its XDF chunk at byte " + position + " is damaged");
    }

    public int tag() {
        return tag;
    }

    /** Why the chunks ended before the file did. */
    public Optional<String> tear() {
        return tear;
    }

    /** True if the file only ends within a chunk, as when its writer was killed. */
    public boolean cutShort() {
        return tear.filter(text -> text.contains(CUT_SHORT)).isPresent();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
