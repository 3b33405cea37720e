package sinew.format.edf;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.format.Header;
import sinew.api.format.Recording;
import sinew.format.common.Timeline.Event;
import sinew.format.edf.EdfHeader.Field;

/** Writes EDF+ or BDF+, each channel scaled to its own range and the labels as annotations. */
final class EdfWriter {
    private static final int NUMBER_WIDTH = 8;
    private static final int LONGEST_RECORD = 100_000;

    private final Header header;
    private final Variant variant;
    private final SignalRanges ranges;
    private final int perRecord;
    private final double seconds;
    private final double[] lows;
    private final double[] highs;
    private final List<byte[]> annotations;
    private final int annotationSamples;

    private EdfWriter(Header header, Variant variant, SignalRanges ranges) {
        this.header = header;
        this.variant = variant;
        this.ranges = ranges;
        double rate = header.rate().orElseThrow();
        perRecord = samplesPerRecord(rate);
        seconds = fitted(perRecord / rate, RoundingMode.HALF_EVEN);
        lows = Arrays.stream(ranges.lows())
                .map(low -> fitted(low, RoundingMode.FLOOR))
                .toArray();
        highs = Arrays.stream(ranges.highs())
                .map(high -> fitted(high, RoundingMode.CEILING))
                .toArray();
        for (int c = 0; c < lows.length; c++) {
            if (highs[c] == lows[c]) highs[c] = fitted(lows[c] + 1, RoundingMode.CEILING);
        }
        annotations = annotations();
        annotationSamples =
                annotations.stream().mapToInt(bytes -> bytes.length).max().orElseThrow() / variant.bytes + 1;
    }

    static void write(Recording recording, Path file, Variant variant) throws IOException {
        if (recording.header().rate().isEmpty()) {
            throw new BadInputException(variant + " needs a rate, and the recording states none; give it with --rate");
        }
        Path copy = Files.createTempFile(file.toAbsolutePath().getParent(), ".sinew-", ".samples");
        try {
            SignalRanges ranges;
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy))) {
                ranges = SignalRanges.of(recording, out);
            }
            EdfWriter writer = new EdfWriter(recording.header(), variant, ranges);
            try (DataInputStream frames = new DataInputStream(new BufferedInputStream(Files.newInputStream(copy)));
                    OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                out.write(writer.headerText().getBytes(StandardCharsets.ISO_8859_1));
                writer.writeRecords(frames, out);
            }
        } finally {
            Files.delete(copy);
        }
    }

    /** A second's worth, or a little more if the eight characters of a record's length then give the rate better. */
    private static int samplesPerRecord(double rate) {
        int first = (int) Math.min(Math.ceil(rate), LONGEST_RECORD);
        int best = first;
        for (int count = first; count <= 2 * first && error(best, rate) > 0; count++) {
            if (error(count, rate) < error(best, rate) / 2) best = count;
        }
        return best;
    }

    private static double error(int count, double rate) {
        return Math.abs(count / fitted(count / rate, RoundingMode.HALF_EVEN) - rate);
    }

    /** The nearest number in that direction that a header's field has room for. */
    private static double fitted(double value, RoundingMode direction) {
        for (int decimals = NUMBER_WIDTH - 2; decimals >= 0; decimals--) {
            double rounded =
                    BigDecimal.valueOf(value).setScale(decimals, direction).doubleValue();
            if (Numbers.plain(rounded).length() <= NUMBER_WIDTH) return rounded;
        }
        throw new BadInputException("EDF cannot hold a value as large as " + value + "; convert to another format");
    }

    private List<byte[]> annotations() {
        double step = seconds / perRecord;
        List<StringBuilder> records = LongStream.range(0, (ranges.frames() + perRecord - 1) / perRecord)
                .mapToObj(index -> new StringBuilder(Annotations.entry(new Event((double) index * seconds, 0, ""))))
                .toList();
        for (SignalRanges.Run run : ranges.runs()) {
            Event event = new Event((double) run.start() * step, (double) run.end() * step, run.label());
            records.get((int) (run.start() / perRecord)).append(Annotations.entry(event));
        }
        records.get(records.size() - 1)
                .append(Annotations.entry(new Event((double) ranges.frames() * step, 0, Annotations.END)));
        return records.stream()
                .map(text -> text.toString().getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    private String headerText() {
        List<List<String>> signals = new ArrayList<>();
        for (int c = 0; c < header.channels(); c++) {
            String name = header.channelNames().get(c);
            signals.add(fields(
                    name.isEmpty() ? "EMG " + (c + 1) : name, "EMG", header.unit(), lows[c], highs[c], perRecord));
        }
        signals.add(fields(variant + " Annotations", "", "", -1, 1, annotationSamples));
        StringBuilder text = new StringBuilder(variant.signature)
                .append(padded("X X X X", 80))
                .append(padded(EdfHeader.OWN_RECORDING, 80))
                .append("01.01.8500.00.00")
                .append(padded(String.valueOf(EdfHeader.FIXED_BYTES * (signals.size() + 1)), NUMBER_WIDTH))
                .append(padded(variant + "+C", 44))
                .append(padded(String.valueOf(annotations.size()), NUMBER_WIDTH))
                .append(padded(Numbers.plain(seconds), NUMBER_WIDTH))
                .append(padded(String.valueOf(signals.size()), 4));
        for (Field field : Field.values()) {
            for (List<String> signal : signals) text.append(padded(signal.get(field.ordinal()), field.width));
        }
        return text.toString();
    }

    /** In the order of {@link Field}. */
    private List<String> fields(String label, String transducer, String unit, double low, double high, int samples) {
        return List.of(
                label,
                transducer,
                unit,
                Numbers.plain(low),
                Numbers.plain(high),
                String.valueOf(-variant.largest() - 1),
                String.valueOf(variant.largest()),
                "",
                String.valueOf(samples),
                "");
    }

    private static String padded(String text, int width) {
        return (text.replaceAll("[^ -~]", "?") + " ".repeat(width)).substring(0, width);
    }

    private void writeRecords(DataInputStream frames, OutputStream out) throws IOException {
        double[] frame = new double[header.channels()];
        byte[] record = new byte[frame.length * perRecord * variant.bytes];
        double steps = 2.0 * variant.largest() + 1;
        long left = ranges.frames();
        for (byte[] annotation : annotations) {
            // The last record is filled up with the last frame.
            for (int i = 0; i < perRecord; i++, left--) {
                for (int c = 0; c < frame.length; c++) {
                    if (left > 0) frame[c] = frames.readDouble();
                    int level = (int) Math.round((frame[c] - lows[c]) / (highs[c] - lows[c]) * steps);
                    variant.put(record, (c * perRecord + i) * variant.bytes, level - variant.largest() - 1);
                }
            }
            out.write(record);
            out.write(Arrays.copyOf(annotation, annotationSamples * variant.bytes));
        }
    }
}
