package sinew.format.xdf;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.OptionalInt;
import sinew.api.format.Source;
import sinew.format.common.Texts;
import sinew.format.common.Xml;
import sinew.xdf.Chunks;
import sinew.xdf.Storage;

/** The samples of one stream, and of those that continue it, in order. */
final class Samples implements Closeable {
    private final Chunks chunks;
    private final double step;
    private final double[] values;
    private StreamInfo stream;
    private int left;
    private long place = -1;
    private double time;
    private String text = "";

    Samples(Source source, StreamInfo stream) throws IOException {
        this.stream = stream;
        step = stream.rate().isPresent() ? 1 / stream.rate().getAsDouble() : 0;
        values = new double[stream.channels().size()];
        chunks = new Chunks(source.open());
    }

    boolean next() throws IOException {
        if (!begin()) return false;
        if (stream.numbers().isPresent()) stream.numbers().get().read(chunks, values);
        else readTexts();
        return true;
    }

    /** Reads the time of the next sample of numbers, and passes over its values. */
    boolean nextTime() throws IOException {
        if (!begin()) return false;
        int size = values.length * stream.numbers().orElseThrow().type().bytes();
        ByteBuffer bytes = chunks.need(size);
        bytes.position(bytes.position() + size);
        return true;
    }

    private boolean begin() throws IOException {
        while (left == 0) {
            if (!chunks.next()) return false;
            if (chunks.tag() == Chunks.STREAM_HEADER) followContinuation();
            if (chunks.tag() == Chunks.SAMPLES && chunks.streamId() == stream.id()) {
                left = chunks.count();
                place++;
            }
        }
        left--;
        time = chunks.time(time + step);
        return true;
    }

    private void followContinuation() {
        int id = chunks.streamId();
        Xml header = Xml.parse(chunks.rest());
        if (!Storage.continued(header).equals(OptionalInt.of(stream.id()))) return;
        stream = StreamInfo.of(id, header);
        if (stream.numbers().isEmpty() || stream.channels().size() != values.length) throw chunks.damaged();
    }

    private void readTexts() {
        for (int c = 0; c < values.length; c++) {
            byte[] bytes = chunks.bytes(chunks.count());
            if (c == 0) text = Texts.decode(bytes, 0, bytes.length);
        }
    }

    /** How many of the stream's chunks precede this sample's. */
    long place() {
        return place;
    }

    /** In seconds of the stream's own clock. */
    double time() {
        return time;
    }

    double value(int channel) {
        return values[channel];
    }

    /** The first channel of a stream of texts. */
    String text() {
        return text;
    }

    @Override
    public void close() throws IOException {
        chunks.close();
    }
}
