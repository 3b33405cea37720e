package sinew.xdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static sinew.format.common.Xml.tag;
import static sinew.xdf.ChunkWriter.COUNT_BYTES;
import static sinew.xdf.ChunkWriter.buffer;
import static sinew.xdf.ChunkWriter.putCount;

import java.io.IOException;
import java.nio.ByteBuffer;
import sinew.api.Numbers;
import sinew.format.common.NumberType;

/** Gathers one stream's samples into chunks. Its header waits for the first, since readers stumble on empty streams. */
public final class StreamWriter {
    private static final int STAMP_BYTES = 1 + Double.BYTES;

    private final ChunkWriter file;
    private final int id;
    private final String header;
    private final NumberType type;
    private ByteBuffer samples = buffer(0);
    private boolean declared;
    private int waiting;
    private long count;
    private double first;
    private double last;
    private double lastOffset = Double.NEGATIVE_INFINITY;

    StreamWriter(ChunkWriter file, int id, String header, NumberType type) {
        this.file = file;
        this.id = id;
        this.header = header;
        this.type = type;
    }

    int number() {
        return id;
    }

    /** The values must be ones that the stream's type holds. */
    public void add(double time, double[] values) {
        begin(time, true, values.length * type.bytes());
        put(values);
    }

    /** Adds a sample that is one period after the last. Only the first of a chunk spends bytes on its time. */
    public void addNext(double time, double[] values) {
        begin(time, waiting == 0, values.length * type.bytes());
        put(values);
    }

    private void put(double[] values) {
        for (double value : values) {
            switch (type) {
                case INT8 -> samples.put((byte) value);
                case INT16 -> samples.putShort((short) value);
                case INT32 -> samples.putInt((int) value);
                case FLOAT32 -> samples.putFloat((float) value);
                case FLOAT64 -> samples.putDouble(value);
                default -> throw new IllegalStateException(type + " is not written");
            }
        }
    }

    /** Writes a text, as a chunk of its own. */
    public void write(double time, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        begin(time, true, COUNT_BYTES + bytes.length);
        putCount(samples, bytes.length).put(bytes);
        endChunk();
    }

    private void begin(double time, boolean stamped, int valueBytes) {
        int needed = STAMP_BYTES + valueBytes;
        if (samples.remaining() < needed)
            samples = buffer(2 * samples.position() + needed).put(samples.flip());
        if (stamped) samples.put((byte) Double.BYTES).putDouble(time);
        else samples.put((byte) 0);
        if (count++ == 0) first = time;
        last = time;
        waiting++;
    }

    /** How many samples are not in a chunk yet. */
    public int waiting() {
        return waiting;
    }

    public void endChunk() throws IOException {
        if (waiting == 0) return;
        declare();
        file.chunk(Chunks.SAMPLES, id(), putCount(buffer(COUNT_BYTES), waiting).flip(), samples.flip());
        samples.clear();
        waiting = 0;
    }

    /** Writes the header now, unless that has been done. */
    public void declare() throws IOException {
        if (declared) return;
        declared = true;
        file.chunk(Chunks.STREAM_HEADER, id(), ChunkWriter.info(header));
        clockOffset(first);
    }

    void clockOffset(double time) throws IOException {
        // Readers fit a line through the offsets, which two at nearly one time would make singular.
        if (!declared || time < lastOffset + 1) return;
        lastOffset = time;
        file.chunk(
                Chunks.CLOCK_OFFSET,
                id(),
                buffer(2 * Double.BYTES).putDouble(time).putDouble(0).flip());
    }

    void footer() throws IOException {
        if (!declared) return;
        file.chunk(
                Chunks.STREAM_FOOTER,
                id(),
                ChunkWriter.info(tag("first_timestamp", Numbers.plain(first))
                        + tag("last_timestamp", Numbers.plain(last))
                        + tag("sample_count", String.valueOf(count))));
    }

    private ByteBuffer id() {
        return buffer(Integer.BYTES).putInt(id).flip();
    }
}
