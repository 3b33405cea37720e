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
import java.util.stream.IntStream;
import sinew.api.Numbers;
import sinew.format.common.NumberType;
import sinew.format.common.Xml;

/** Writes a file from front to back. */
public final class ChunkWriter {
    static final int COUNT_BYTES = 1 + Integer.BYTES;

    /** The bytes by which a reader finds its way again after damage. */
    private static final String BOUNDARY = "43a546dccbf5410fb30ed5467383cbe4";

    private final OutputStream out;
    private final List<StreamWriter> streams = new ArrayList<>();

    /**
     * What a stream is, however it is stored.
     *
     * @param rate 0 for an irregular stream
     * @param unit of a stream of the type EMG
     */
    public record Description(String name, String type, double rate, List<String> labels, String unit) {
        public static Description irregular(String name, String type, List<String> labels) {
            return new Description(name, type, 0, labels, "");
        }

        public Description named(String other) {
            return new Description(other, type, rate, labels, unit);
        }
    }

    /** Begins the file, with that markup in its header. */
    public ChunkWriter(OutputStream out, String markup) throws IOException {
        this.out = out;
        out.write(Chunks.SIGNATURE.getBytes(UTF_8));
        chunk(Chunks.FILE_HEADER, info(tag("version", "1.0") + markup));
    }

    /** A stream of EMG in doubles, at a rate of 0 if that is not known. */
    public StreamWriter emg(String name, double rate, List<String> labels, String unit) {
        return numbers(
                new Description(name, "EMG", rate, labels, unit), Storage.plain(NumberType.FLOAT64, labels.size()));
    }

    /** A stream whose samples are given as they are stored. */
    public StreamWriter numbers(Description stream, Storage storage) {
        return add(stream, storage.format(), storage.type(), channels(stream, storage));
    }

    /** A stream that carries on where another ends, with another storage, since a stream has only one. */
    public StreamWriter continuation(StreamWriter earlier, Description stream, Storage storage) {
        String link = tag(Storage.CONTINUES, String.valueOf(earlier.number()));
        return add(stream, storage.format(), storage.type(), channels(stream, storage) + link);
    }

    /** An irregular stream of one text at a time. */
    public StreamWriter texts(String name, String type) {
        Description stream = new Description(name, type, 0, List.of(name), "");
        return add(stream, "string", NumberType.INT8, channels(stream, Storage.plain(NumberType.INT8, 1)));
    }

    private StreamWriter add(Description stream, String format, NumberType type, String description) {
        String header = tag("name", Xml.escaped(stream.name()))
                + tag("type", stream.type())
                + tag("channel_count", String.valueOf(stream.labels().size()))
                + tag("nominal_srate", Numbers.plain(stream.rate()))
                + tag("channel_format", format)
                + tag("created_at", "0")
                + tag("desc", description);
        StreamWriter writer = new StreamWriter(this, streams.size() + 1, header, type);
        streams.add(writer);
        return writer;
    }

    private static String channels(Description stream, Storage storage) {
        return tag(
                "channels",
                IntStream.range(0, stream.labels().size())
                        .mapToObj(c -> tag("channel", channel(stream, storage, c)))
                        .collect(Collectors.joining()));
    }

    /** A reader that knows nothing of the scale is told that it has counts, and not the unit that they would scale to. */
    private static String channel(Description stream, Storage storage, int c) {
        String markup = tag("label", Xml.escaped(stream.labels().get(c))) + storage.markup(c);
        if (!stream.type().equals("EMG")) return markup;
        String unit = spelling(stream.unit());
        return markup
                + (storage.isScaled(c) ? tag("unit", "counts") + tag(Storage.UNIT, unit) : tag("unit", unit))
                + tag("type", "EMG");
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
        ByteBuffer head = putCount(buffer(COUNT_BYTES + Short.BYTES), length).putShort((short) tag);
        out.write(head.array(), head.arrayOffset(), head.position());
        for (ByteBuffer part : parts) out.write(part.array(), part.arrayOffset() + part.position(), part.remaining());
    }

    static ByteBuffer info(String markup) {
        return ByteBuffer.wrap(("<?xml version=\"1.0\"?>" + tag("info", markup)).getBytes(UTF_8));
    }

    static ByteBuffer putCount(ByteBuffer buffer, int count) {
        return count < 1 << Byte.SIZE
                ? buffer.put((byte) 1).put((byte) count)
                : buffer.put((byte) Integer.BYTES).putInt(count);
    }

    static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
