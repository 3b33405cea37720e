package sinew.format.wfdb;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a header says of one signal. A value is {@code (stored - baseline) / gain}.
 *
 * @param format the number of its {@link Packing}
 * @param skew by how many frames its samples are stored late
 * @param start the bytes of its file that precede the samples
 * @param initial the value that the first difference is added to
 * @param checksum the low 16 bits of the sum of its samples; 0 if not given
 */
record SignalLine(
        String file,
        int format,
        int perFrame,
        long skew,
        long start,
        double gain,
        long baseline,
        String unit,
        long initial,
        short checksum,
        String name) {

    /** What the specification takes a gain of 0, or none, to mean. */
    private static final double IMPLIED_GAIN = 200;

    private static final String WHOLE = "[+-]?\\d{1,18}";

    /** Each field may be left out, with all that follow it; some writers still add the name. */
    private static final Pattern FORM = Pattern.compile("(?<file>\\S++)\\s++(?<format>\\d{1,4})"
            + "(?:x(?<perFrame>\\d{1,6}))?(?::(?<skew>\\d{1,9}))?(?:\\+(?<start>\\d{1,18}))?"
            + "(?:\\s++(?<gain>" + RecordHeader.NUMBER + ")(?:\\((?<baseline>" + WHOLE + ")\\))?(?:/(?<unit>\\S*+))?"
            + whole("bits") + whole("zero") + whole("initial") + whole("checksum") + whole("block")
            + "(?:\\s++(?<name>.*+))?)?");

    private static String whole(String field) {
        return "(?:\\s++(?<" + field + ">" + WHOLE + ")(?!\\S))?+";
    }

    static SignalLine of(String text) {
        Matcher line = RecordHeader.parse(FORM, text);
        double gain = Double.parseDouble(Objects.requireNonNullElse(line.group("gain"), "0"));
        long zero = number(line, "zero", 0);
        return new SignalLine(
                line.group("file"),
                (int) number(line, "format", 0),
                (int) Math.max(1, number(line, "perFrame", 1)),
                number(line, "skew", 0),
                number(line, "start", 0),
                gain == 0 ? IMPLIED_GAIN : gain,
                number(line, "baseline", zero),
                Objects.requireNonNullElse(line.group("unit"), "mV"),
                number(line, "initial", zero),
                (short) number(line, "checksum", 0),
                Objects.requireNonNullElse(line.group("name"), ""));
    }

    private static long number(Matcher line, String field, long implied) {
        return line.group(field) == null ? implied : Long.parseLong(line.group(field));
    }

    boolean isStored() {
        return format != 0 && !file.equals(RecordHeader.NOTHING);
    }
}
