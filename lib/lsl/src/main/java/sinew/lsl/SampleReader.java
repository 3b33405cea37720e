package sinew.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads a feed's samples. Numbers are read without allocating. After any exception the feed is of no more use. */
public final class SampleReader {
    /** No sample may be larger, whatever its length fields say. */
    private static final int BUFFER_BYTES = 1 << 18;

    private final InputStream in;
    private final StreamInfo info;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
    private double time;
    private boolean timeGiven;

    private SampleReader(InputStream in, StreamInfo info, ByteOrder order) {
        this.in = in;
        this.info = info;
        buffer.order(order);
    }

    /** Reads and checks the two test samples with which a feed begins. */
    public static SampleReader open(InputStream in, StreamInfo info, ByteOrder order) throws IOException {
        var reader = new SampleReader(in, info, order);
        for (int offset : Samples.TEST_OFFSETS) {
            if (!reader.readsTestSample(offset)) {
                throw new ProtocolException("its test samples do not fit its description");
            }
        }
        reader.time = 0;
        return reader;
    }

    private boolean readsTestSample(int offset) throws IOException {
        int channels = info.channels().size();
        double[] numbers = new double[channels];
        String[] strings = new String[channels];
        boolean text = info.format() == ChannelFormat.STRING;
        if (text) next(strings);
        else next(numbers);
        for (int c = 0; c < channels; c++) {
            long expected = info.format().testValue(c, offset);
            if (text ? !strings[c].equals(Long.toString(expected)) : numbers[c] != (double) expected) return false;
        }
        return time == Samples.TEST_TIME;
    }

    /** Waits for the next sample of a numeric stream. */
    public void next(double[] values) throws IOException {
        readTime();
        need(values.length * info.format().bytes());
        for (int c = 0; c < values.length; c++) values[c] = info.format().get(buffer);
    }

    /** Waits for the next sample of a string stream. */
    public void next(String[] values) throws IOException {
        readTime();
        long room = BUFFER_BYTES;
        for (int c = 0; c < values.length; c++) {
            long length = readLength();
            if (length < 0 || length > room) {
                throw new ProtocolException("it sent a text of " + Long.toUnsignedString(length) + " bytes");
            }
            room -= length;
            byte[] text = new byte[(int) length];
            need(text.length).get(text);
            values[c] = new String(text, UTF_8);
        }
    }

    /** The last sample's time on the sender's clock, in seconds. */
    public double time() {
        return time;
    }

    /** False if the sender left the last sample's time to be worked out from the rate. */
    public boolean timeGiven() {
        return timeGiven;
    }

    private void readTime() throws IOException {
        byte tag = need(1).get();
        timeGiven = tag == Samples.TIME_GIVEN;
        if (timeGiven) time = need(Double.BYTES).getDouble();
        else if (tag != Samples.TIME_IMPLIED) throw outOfStep();
        else if (info.rate() > 0) time += 1 / info.rate();
    }

    private long readLength() throws IOException {
        return switch (need(1).get()) {
            case 1 -> Byte.toUnsignedLong(need(1).get());
            case 2 -> Short.toUnsignedLong(need(2).getShort());
            case 4 -> Integer.toUnsignedLong(need(4).getInt());
            case 8 -> need(8).getLong();
            default -> throw outOfStep();
        };
    }

    private static ProtocolException outOfStep() {
        return new ProtocolException("it sent bytes that are not a sample");
    }

    private ByteBuffer need(int bytes) throws IOException {
        if (buffer.remaining() >= bytes) return buffer;
        buffer.compact();
        while (buffer.position() < bytes) {
            int read = in.read(buffer.array(), buffer.position(), buffer.remaining());
            if (read < 0) throw new EOFException("it hung up");
            buffer.position(buffer.position() + read);
        }
        return buffer.flip();
    }
}
