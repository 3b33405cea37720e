package sinew.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Samples as the bytes of a little-endian feed. */
public final class Samples {
    static final byte TIME_IMPLIED = 1;
    static final byte TIME_GIVEN = 2;
    static final double TEST_TIME = 123456.789;
    static final List<Integer> TEST_OFFSETS = List.of(4, 2);

    private Samples() {}

    public static byte[] numbers(ChannelFormat format, double time, double... values) {
        ByteBuffer sample = begin(time, values.length * format.bytes());
        for (double value : values) format.put(sample, value);
        return finish(sample);
    }

    public static byte[] strings(double time, String... values) {
        List<byte[]> texts =
                Arrays.stream(values).map(text -> text.getBytes(UTF_8)).toList();
        ByteBuffer sample = begin(
                time,
                texts.stream().mapToInt(text -> 1 + Integer.BYTES + text.length).sum());
        for (byte[] text : texts) {
            if (text.length <= 0xFF) sample.put((byte) 1).put((byte) text.length);
            else sample.put((byte) Integer.BYTES).putInt(text.length);
            sample.put(text);
        }
        return finish(sample);
    }

    /** One of the two samples by which an inlet checks that it reads the values as they were meant. */
    static byte[] test(StreamInfo info, int offset) {
        var values = IntStream.range(0, info.channels().size())
                .mapToLong(c -> info.format().testValue(c, offset));
        return info.format() == ChannelFormat.STRING
                ? strings(TEST_TIME, values.mapToObj(Long::toString).toArray(String[]::new))
                : numbers(info.format(), TEST_TIME, values.asDoubleStream().toArray());
    }

    private static ByteBuffer begin(double time, int valueBytes) {
        return ByteBuffer.allocate(1 + Double.BYTES + valueBytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(TIME_GIVEN)
                .putDouble(time);
    }

    private static byte[] finish(ByteBuffer sample) {
        byte[] bytes = new byte[sample.position()];
        sample.get(0, bytes);
        return bytes;
    }
}
