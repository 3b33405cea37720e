package sinew.format.wfdb;

import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.api.format.Format.Match;
import sinew.api.format.Source;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.common.Texts;

/**
 * A header: a line for the record, then one for each signal or, if the record is made of others, for each segment.
 *
 * @param rate frames a second
 * @param frames 0 if it does not say
 */
record RecordHeader(double rate, long frames, List<SignalLine> signals, List<Segment> segments) {
    /** The name that stands for no file. */
    static final String NOTHING = "~";

    static final String NUMBER = "[+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][+-]?\\d{1,3})?";

    /** What the specification takes a header without a rate to mean. */
    private static final double IMPLIED_RATE = 250;

    private static final int MOST_VALUES_IN_FRAME = 1 << 20;
    private static final Pattern RECORD =
            Pattern.compile("[^\\s/,;]++(?:/(?<segments>\\d{1,9}))?\\s++(?<signals>\\d{1,9})" + "(?:\\s++(?<rate>"
                    + NUMBER + ")(?:/\\S*+)?(?:\\s++(?<frames>\\d{1,18})(?:\\s.*+)?)?)?");
    private static final Pattern SEGMENT = Pattern.compile("(\\S++)\\s++(\\d{1,18})");
    private static final Pattern NAMES_A_FILE = Pattern.compile("(?:~|\\S*\\.[A-Za-z]\\w*+)\\s++\\d.*");

    /** Another record, which holds so many of this one's frames. */
    record Segment(String name, long frames) {}

    /** Rows of numbers and words can look like these lines, so only the name of a file makes it sure. */
    static Match match(byte[] head) {
        List<String> lines = lines(head);
        if (lines.isEmpty()) return head.length > 0 && head[0] == '#' ? Match.POSSIBLE : Match.NO;
        Matcher record = RECORD.matcher(lines.get(0));
        if (!record.matches()) return Match.NO;
        Pattern second = record.group("segments") == null ? NAMES_A_FILE : SEGMENT;
        return lines.size() > 1 && second.matcher(lines.get(1)).matches() ? Match.EXACT : Match.POSSIBLE;
    }

    static RecordHeader read(Source source) throws IOException {
        List<String> lines;
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(Limits.LINE_BYTES + 1);
            if (bytes.length > Limits.LINE_BYTES) throw new BadInputException("its header is over the limit of 1 MB");
            lines = lines(bytes);
        }
        Matcher record = parse(RECORD, lines.isEmpty() ? "" : lines.get(0));
        double rate = record.group("rate") == null ? IMPLIED_RATE : Double.parseDouble(record.group("rate"));
        if (!(rate > 0 && rate < 1e12)) throw new BadInputException("its rate is " + record.group("rate") + " Hz");
        long frames = record.group("frames") == null ? 0 : Long.parseLong(record.group("frames"));
        if (record.group("segments") != null) {
            List<Segment> segments = following(lines, record.group("segments"), Limits.ENTRIES, "segments").stream()
                    .map(line -> parse(SEGMENT, line))
                    .map(line -> new Segment(line.group(1), Long.parseLong(line.group(2))))
                    .toList();
            return new RecordHeader(rate, frames, List.of(), segments);
        }
        List<SignalLine> signals = following(lines, record.group("signals"), Limits.COLUMNS, "signals").stream()
                .map(SignalLine::of)
                .toList();
        checkFrame(signals.stream().mapToLong(SignalLine::perFrame).sum());
        return new RecordHeader(rate, frames, signals, List.of());
    }

    static void checkFrame(long values) {
        Limits.check(values, MOST_VALUES_IN_FRAME, "values in a frame");
    }

    private static List<String> following(List<String> lines, String stated, int limit, String what) {
        int count = Limits.check(Long.parseLong(stated), limit, what);
        if (count == 0) throw new BadInputException("it has no " + what);
        if (count < lines.size()) return lines.subList(1, 1 + count);
        throw new BadInputException("its header describes " + (lines.size() - 1) + " of its " + count + " " + what);
    }

    static Matcher parse(Pattern form, String line) {
        Matcher matcher = form.matcher(line);
        if (matcher.matches()) return matcher;
        throw new BadInputException("its WFDB header is damaged at " + Names.quoted(line));
    }

    /** Without comments and empty lines. An editor on Windows may have put a byte-order mark first. */
    private static List<String> lines(byte[] bytes) {
        boolean wide = Texts.hasAt(bytes, 0, "\377\376") || Texts.hasAt(bytes, 0, "\376\377");
        String text = wide
                ? new String(bytes, UTF_16)
                : Texts.decode(bytes, Texts.hasAt(bytes, 0, "\357\273\277") ? 3 : 0, bytes.length);
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }
}
