package sinew.format.xdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static sinew.format.xdf.Xml.tag;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import sinew.api.Numbers;
import sinew.api.format.Header;
import sinew.api.format.Recording;

/** Writes the EMG as one stream, and each change of label or repetition as a marker. Without a rate, time counts samples. */
final class XdfWriter {
    private static final int EMG = 1;
    private static final int CHUNK_FRAMES = 256;
    private static final int COUNT_BYTES = 1 + Integer.BYTES;
    private static final int STAMP_BYTES = 1 + Double.BYTES;

    private final OutputStream out;

    private XdfWriter(OutputStream out) {
        this.out = out;
    }

    static void write(Recording recording, Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            new XdfWriter(out).writeAll(recording);
        }
    }

    private void writeAll(Recording recording) throws IOException {
        Header header = recording.header();
        out.write(Chunks.SIGNATURE.getBytes(UTF_8));
        chunk(Chunks.FILE_HEADER, ByteBuffer.wrap(info(tag("version", "1.0"))));
        String channels = header.channelNames().stream()
                .map(name -> tag(
                        "channel", tag("label", Xml.escaped(name)) + tag("unit", unit(header)) + tag("type", "EMG")))
                .collect(Collectors.joining());
        streamHeader(
                EMG,
                tag("name", "EMG") + tag("type", "EMG"),
                header.channels(),
                header.rate().orElse(0),
                "double64",
                tag("channels", channels));
        Markers labels = new Markers(EMG + 1, "label");
        Markers repetitions = new Markers(EMG + 2, "repetition");
        double[] frame = new double[header.channels()];
        ByteBuffer samples = buffer(CHUNK_FRAMES * (STAMP_BYTES + frame.length * Double.BYTES));
        long count = 0;
        double time = 0;
        while (recording.next(frame)) {
            time = (double) count++ / header.rate().orElse(1);
            samples.put((byte) Double.BYTES).putDouble(time);
            for (double value : frame) samples.putDouble(value);
            labels.see(time, recording.label());
            repetitions.see(time, recording.repetition());
            if (!samples.hasRemaining()) samples(EMG, CHUNK_FRAMES, samples);
        }
        if (samples.position() > 0) samples(EMG, (int) (count % CHUNK_FRAMES), samples);
        footer(EMG, 0, time, count);
        labels.finish();
        repetitions.finish();
    }

    /** As XDF's conventions spell it. */
    private static String unit(Header header) {
        return switch (header.unit()) {
            case "uV" -> "microvolts";
            case "mV" -> "millivolts";
            case "V" -> "volts";
            default -> Xml.escaped(header.unit());
        };
    }

    private void streamHeader(int id, String identity, int channels, double rate, String format, String description)
            throws IOException {
        xml(
                Chunks.STREAM_HEADER,
                id,
                identity
                        + tag("channel_count", String.valueOf(channels))
                        + tag("nominal_srate", Numbers.plain(rate))
                        + tag("channel_format", format)
                        + tag("created_at", "0")
                        + tag("desc", description));
    }

    private void footer(int id, double first, double last, long count) throws IOException {
        xml(
                Chunks.STREAM_FOOTER,
                id,
                tag("first_timestamp", Numbers.plain(first))
                        + tag("last_timestamp", Numbers.plain(last))
                        + tag("sample_count", String.valueOf(count)));
    }

    private void xml(int kind, int id, String markup) throws IOException {
        byte[] text = info(markup);
        chunk(kind, buffer(Integer.BYTES + text.length).putInt(id).put(text));
    }

    private static byte[] info(String markup) {
        return ("<?xml version=\"1.0\"?>" + tag("info", markup)).getBytes(UTF_8);
    }

    /** Writes what has been put into the buffer, and empties it. */
    private void samples(int id, int count, ByteBuffer samples) throws IOException {
        ByteBuffer contents =
                buffer(Integer.BYTES + COUNT_BYTES + samples.position()).putInt(id);
        chunk(Chunks.SAMPLES, putCount(contents, count).put(samples.flip()));
        samples.clear();
    }

    private void chunk(int kind, ByteBuffer contents) throws IOException {
        int length = Short.BYTES + contents.capacity();
        ByteBuffer whole = ByteBuffer.allocate(COUNT_BYTES + length);
        putCount(whole.order(ByteOrder.LITTLE_ENDIAN), length)
                .putShort((short) kind)
                .put(contents.rewind());
        out.write(whole.array());
    }

    private static ByteBuffer putCount(ByteBuffer buffer, int count) {
        return buffer.put((byte) Integer.BYTES).putInt(count);
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A stream of texts that begins with its first marker. */
    private final class Markers {
        private final int id;
        private final String name;
        private String latest = "";
        private double first;
        private double last;
        private long count;

        Markers(int id, String name) {
            this.id = id;
            this.name = name;
        }

        void see(double time, String text) throws IOException {
            if (text.equals(latest)) return;
            if (count++ == 0) {
                streamHeader(id, tag("name", name) + tag("type", "Markers"), 1, 0, "string", "");
                first = time;
            }
            latest = text;
            last = time;
            byte[] bytes = text.getBytes(UTF_8);
            ByteBuffer sample = buffer(STAMP_BYTES + COUNT_BYTES + bytes.length)
                    .put((byte) Double.BYTES)
                    .putDouble(time);
            samples(id, 1, putCount(sample, bytes.length).put(bytes));
        }

        void finish() throws IOException {
            if (count > 0) footer(id, first, last, count);
        }
    }
}
