package sinew.xdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static sinew.format.common.Xml.tag;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import sinew.api.Numbers;
import sinew.format.common.Xml;

/** Writes a file from front to back. */
public final class ChunkWriter {
    static final int COUNT_BYTES = 1 + Integer.BYTES;

    /** The bytes by which a reader finds its way again after damage. */
    private static final String BOUNDARY = "43a546dccbf5410fb30ed5467383cbe4";

    private final OutputStream out;
    private final List<StreamWriter> streams = new ArrayList<>();

    /** Begins the file, with that markup in its header. */
    public ChunkWriter(OutputStream out, String markup) throws IOException {
        this.out = out;
        out.write(Chunks.SIGNATURE.getBytes(UTF_8));
        chunk(Chunks.FILE_HEADER, info(tag("version", "1.0") + markup));
    }

    /** A stream of EMG, at a rate of 0 if that is not known. */
    public StreamWriter emg(String name, double rate, List<String> labels, String unit) {
        String kind = tag("unit", spelling(unit)) + tag("type", "EMG");
        return add(name, "EMG", labels.size(), rate, "double64", channels(labels, kind));
    }

    /** An irregular stream of numbers. */
    public StreamWriter numbers(String name, String type, List<String> labels) {
        return add(name, type, labels.size(), 0, "double64", channels(labels, ""));
    }

    /** An irregular stream of one text at a time. */
    public StreamWriter texts(String name, String type) {
        return add(name, type, 1, 0, "string", channels(List.of(name), ""));
    }

    private StreamWriter add(String name, String type, int channels, double rate, String format, String description) {
        String header = tag("name", Xml.escaped(name))
                + tag("type", type)
                + tag("channel_count", String.valueOf(channels))
                + tag("nominal_srate", Numbers.plain(rate))
                + tag("channel_format", format)
                + tag("created_at", "0")
                + tag("desc", description);
        StreamWriter stream = new StreamWriter(this, streams.size() + 1, header);
        streams.add(stream);
        return stream;
    }

    private static String channels(List<String> labels, String markup) {
        return tag(
                "channels",
                labels.stream()
                        .map(label -> tag("channel", tag("label", Xml.escaped(label)) + markup))
                        .collect(Collectors.joining()));
    }

    /** As XDF's conventions spell it. */
    private static String spelling(String unit) {
        return switch (unit) {
            case "uV" -> "microvolts";
            case "mV" -> "millivolts";
            case "V" -> "volts";
            default -> Xml.escaped(unit);
        };
    }

    public void boundary() throws IOException {
        chunk(Chunks.BOUNDARY, ByteBuffer.wrap(HexFormat.of().parseHex(BOUNDARY)));
    }

    /** Says that at this time every stream is on the recorder's clock. */
    public void clockOffsets(double time) throws IOException {
        for (StreamWriter stream : streams) stream.clockOffset(time);
    }

    /** Writes what the streams still hold, and their footers. */
    public void finish() throws IOException {
        for (StreamWriter stream : streams) stream.endChunk();
        for (StreamWriter stream : streams) stream.footer();
    }

    void chunk(int tag, ByteBuffer... parts) throws IOException {
        int length = Short.BYTES;
        for (ByteBuffer part : parts) length += part.remaining();
        out.write(putCount(buffer(COUNT_BYTES + Short.BYTES), length)
                .putShort((short) tag)
                .array());
        for (ByteBuffer part : parts) out.write(part.array(), part.arrayOffset() + part.position(), part.remaining());
    }

    static ByteBuffer info(String markup) {
        return ByteBuffer.wrap(("<?xml version=\"1.0\"?>" + tag("info", markup)).getBytes(UTF_8));
    }

    static ByteBuffer putCount(ByteBuffer buffer, int count) {
        return buffer.put((byte) Integer.BYTES).putInt(count);
    }

    static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
