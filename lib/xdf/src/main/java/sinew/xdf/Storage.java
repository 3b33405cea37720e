package sinew.xdf;

import static sinew.format.common.Xml.tag;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.format.common.Names;
import sinew.format.common.NumberType;
import sinew.format.common.Xml;

/**
 * How a stream stores its numbers. A value is the stored number times its channel's scale, plus its offset. XDF has no
 * field for either, so Sinew puts tags of its own in the channel's description.
 */
public final class Storage {
    static final String CONTINUES = "sinew_continues";
    static final String UNIT = "sinew_unit";

    private static final String SCALE = "sinew_scale";
    private static final String OFFSET = "sinew_offset";
    private static final Map<NumberType, String> FORMATS = Map.of(
            NumberType.INT8, "int8",
            NumberType.INT16, "int16",
            NumberType.INT32, "int32",
            NumberType.INT64, "int64",
            NumberType.FLOAT32, "float32",
            NumberType.FLOAT64, "double64");

    private final NumberType type;
    private final double[] scales;
    private final double[] offsets;
    private final boolean plain;

    public Storage(NumberType type, double[] scales, double[] offsets) {
        this.type = type;
        this.scales = scales.clone();
        this.offsets = offsets.clone();
        plain = IntStream.range(0, scales.length).allMatch(c -> markup(c).isEmpty());
    }

    public static Storage plain(NumberType type, int channels) {
        return new Storage(type, DoubleStream.generate(() -> 1).limit(channels).toArray(), new double[channels]);
    }

    /** What a stream's header says; empty for a stream of texts. */
    public static Optional<Storage> of(Xml header, int channels) {
        String format = header.text("channel_format");
        if (format.equals("string")) return Optional.empty();
        NumberType type = FORMATS.keySet().stream()
                .filter(known -> format.equals(FORMATS.get(known)))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("a stream has the unknown channel_format " + Names.quoted(format)));
        List<Xml> described = channelsOf(header);
        return Optional.of(
                new Storage(type, numbers(described, channels, SCALE, 1), numbers(described, channels, OFFSET, 0)));
    }

    private static double[] numbers(List<Xml> described, int channels, String name, double usual) {
        return IntStream.range(0, channels)
                .mapToObj(c -> c < described.size() ? described.get(c).text(name) : "")
                .mapToDouble(text -> text.isEmpty() ? usual : number(text, name))
                .toArray();
    }

    private static double number(String text, String name) {
        if (text.matches("-?\\d{1,20}(\\.\\d{1,20})?(E-?\\d{1,3})?")) return Double.parseDouble(text);
        throw new BadInputException("the header of a stream is damaged: its " + name + " is " + Names.quoted(text));
    }

    /** The descriptions of a stream's channels, which may be fewer than the channels. */
    public static List<Xml> channelsOf(Xml header) {
        return header.children("desc").stream()
                .flatMap(desc -> desc.children("channels").stream())
                .flatMap(channels -> channels.children("channel").stream())
                .toList();
    }

    /** The unit of a channel's values, once they are scaled. */
    public static String unitOf(Xml channel) {
        return channel.text(channel.children(UNIT).isEmpty() ? "unit" : UNIT);
    }

    /** The number of the stream that this one carries on, if it does. */
    public static OptionalInt continued(Xml header) {
        return header.children("desc").stream()
                .map(desc -> desc.text(CONTINUES))
                .filter(text -> text.matches("\\d{1,9}"))
                .mapToInt(Integer::parseInt)
                .findFirst();
    }

    /** Reads the values of the chunk's next sample. */
    public void read(Chunks chunk, double[] values) {
        ByteBuffer bytes = chunk.need(values.length * type.bytes());
        for (int c = 0; c < values.length; c++) values[c] = type.read(bytes);
        for (int c = 0; !plain && c < values.length; c++) {
            values[c] *= scales[c];
            // Adding 0 would change the sign of a negative zero.
            if (offsets[c] != 0) values[c] += offsets[c];
        }
    }

    public NumberType type() {
        return type;
    }

    boolean isScaled(int channel) {
        return scales[channel] != 1;
    }

    String format() {
        return Optional.ofNullable(FORMATS.get(type)).orElseThrow();
    }

    String markup(int channel) {
        return (isScaled(channel) ? tag(SCALE, Double.toString(scales[channel])) : "")
                + (offsets[channel] == 0 ? "" : tag(OFFSET, Double.toString(offsets[channel])));
    }
}
