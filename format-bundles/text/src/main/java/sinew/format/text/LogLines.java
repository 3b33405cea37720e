package sinew.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.format.common.Heading;
import sinew.format.common.Texts;

/**
 * Makes plain rows of what programs print: {@code 10:15:00.120 -> flexor:536,extensor:561}, {@code [536, 561]} or
 * {@code 0.12 mV;0.30 mV}. Lines of another form pass as they are, and all keep their numbers.
 */
final class LogLines extends MadeBytes {
    private static final int PROBED_LINES = 9;
    private static final int LONGEST_LINE = 4096;
    private static final Pattern STAMP = Pattern.compile(
            "^(\"?)(?:\\d\\d?:\\d\\d:\\d\\d[.,:]?\\d{0,9} ?-> ?|\\[[\\d /T.-]{0,14}\\d:\\d\\d:[\\d.,:]{2,12}] ?)");
    private static final Pattern BRACKETS = Pattern.compile("[\\[\\]{}]");

    /** A bracket before a cell's number or name. Without one, brackets belong to a text, such as the label grip[1]. */
    private static final Pattern OPENING =
            Pattern.compile("(?<![^\\s,;:=(\"])[\\[{][\\[{ \"']{0,9}+(?:[-+−\\d]|[\\p{L}\\d_ ]{1,31}+[\"']? ?[:=])");

    /** Round brackets around a single number may be a spreadsheet's minus. */
    private static final Pattern TUPLE = Pattern.compile("^\\((?=.*, )([^()]*+)\\)$");

    private static final String CELL = "[\"']?(?:>?(\\p{L}[\\p{L}\\d_ ]{0,30}+)[\"']? ?[:=] {0,9}+)?"
            + "([-+−]?\\d[\\d.,]*+(?:[eE][-+]?\\d++)?)(?:\\h?([uµμm]?V|[uµm]?s|g|N|deg|°)(?![\\p{L}\\d:=]))?[\"']?";
    private static final Pattern ONE_CELL = Pattern.compile(CELL);
    private static final Pattern BETWEEN_BLANKS = Pattern.compile(CELL + "(?= |$)|\\S++");

    /** A line without its decoration, and the name and unit that each cell had. */
    private record Plain(String text, List<Heading> cells, boolean decorated) {}

    private final Lines lines;
    private final List<Heading> usual;
    private long written;

    LogLines(InputStream in, List<Heading> usual) {
        lines = new Lines(in);
        lines.stream();
        this.usual = usual;
    }

    /** The cells of the usual line, if most lines at the end of a file's first bytes are decorated alike. */
    static Optional<List<Heading>> probe(byte[] head) {
        List<List<Heading>> forms = new ArrayList<>();
        int count = 0;
        int end = head.length;
        for (int at = end - 1; at >= -1 && count < PROBED_LINES; at--) {
            if (at >= 0 && head[at] != '\n' && head[at] != '\r') continue;
            if (end > at + 1 && !Cells.isComment(head, at + 1, end)) {
                count++;
                Optional.of(Texts.decode(head, at + 1, end))
                        .filter(line -> line.chars().anyMatch(c -> c == '(' || (c > ';' && (c | 0x20) != 'e')))
                        .map(LogLines::plain)
                        .filter(Plain::decorated)
                        .ifPresent(plain -> forms.add(plain.cells()));
            }
            end = at;
        }
        int needed = Math.max(2, count / 2 + 1);
        return forms.stream()
                .filter(form -> Collections.frequency(forms, form) >= needed)
                .findFirst();
    }

    private static Plain plain(String line) {
        if (line.length() > LONGEST_LINE) return new Plain(line, List.of(), false);
        String unstamped = STAMP.matcher(line).replaceFirst("$1");
        String listed = TUPLE.matcher(unstamped).replaceFirst("$1");
        String bare = OPENING.matcher(listed).find() ? BRACKETS.matcher(listed).replaceAll("") : listed;
        String separator = bare.contains("\t") ? "\t" : bare.contains(";") ? ";" : bare.contains(",") ? "," : " ";
        List<String> cells = new ArrayList<>(
                separator.equals(" ")
                        ? BETWEEN_BLANKS
                                .matcher(bare)
                                .results()
                                .map(MatchResult::group)
                                .toList()
                        : List.of(bare.split(separator, -1)));
        List<Heading> stated = new ArrayList<>();
        int words = 0;
        boolean decorated = bare.length() < line.length();
        for (int c = 0; c < cells.size(); c++) {
            Matcher cell = ONE_CELL.matcher(cells.get(c).strip());
            boolean number = cell.matches();
            String name = number && cell.group(1) != null ? cell.group(1).strip() : "";
            String unit = number && cell.group(3) != null ? cell.group(3) : "";
            if (number) cells.set(c, cell.group(2));
            else if (!cells.get(c).isBlank()) words++;
            decorated |= !name.isEmpty() || !unit.isEmpty();
            stated.add(new Heading(name, unit, OptionalDouble.empty()));
        }
        boolean row = separator.equals(" ") ? words == 0 : words < cells.size() - words || words == 1;
        return new Plain(String.join(separator, cells), stated, decorated && row && words < cells.size());
    }

    @Override
    Optional<ByteBuffer> nextPiece() throws IOException {
        if (!lines.next()) return Optional.empty();
        String line = lines.text(lines.line());
        Plain plain = plain(line);
        String text = plain.decorated() && plain.cells().equals(usual)
                ? plain.text()
                : STAMP.matcher(line).replaceFirst("$1");
        String skipped = "\n".repeat((int) Math.min(LONGEST_LINE, Math.max(0, lines.number() - written - 1)));
        written = lines.number();
        return Optional.of(StandardCharsets.UTF_8.encode(skipped + text + "\n"));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
