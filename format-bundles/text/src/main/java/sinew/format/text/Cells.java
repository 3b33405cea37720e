package sinew.format.text;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.format.common.Limits;
import sinew.format.common.Texts;

/** One line, split into cells whose numbers have been read. It is reused from line to line. */
final class Cells {
    /** As a separator, any run of spaces and tabs. */
    static final char BLANKS = ' ';

    static final byte EMPTY = 0;
    static final byte TEXT = 1;
    /** A number without a decimal mark, or a word for a missing one. */
    static final byte PLAIN = 2;

    /** A number with a decimal mark has that mark as its kind. */
    static final byte COMMA = ',';

    private static final int LONGEST_ODD_NUMBER = 40;
    private static final Set<String> MISSING =
            Set.of("nan", "-nan", "+nan", "na", "n/a", "#n/a", "null", "none", "<na>", "-nan(ind)");
    /** Such as {@code #DIV/0!}, {@code #WERT!}, {@code #¡REF!} or {@code #NV}: spreadsheets translate them. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("(?:#[¡¿]?[\\p{Lu}/0_]{2,12}[!?]|#N/?[ABDV]|Err:\\d{3})(?=$|[\\s,;|\"])");

    private static final Pattern INFINITE = Pattern.compile("[+-]?inf(inity)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?\\d{1,3}(?:(?:[\\h'’]\\d{3})+(?:[.,]\\d+)?|(?:,\\d{3})+\\.\\d+|(?:\\.\\d{3})+,\\d+)");
    private static final Pattern GROUP_MARK = Pattern.compile("[\\h'’]|[.,](?=.*[.,])");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

    private final char separator;
    private final NumberParser parser = new NumberParser();
    private byte[] bytes = new byte[0];
    private int count;
    private byte[] kinds = new byte[64];
    private double[] values = new double[64];
    private int[] starts = new int[64];
    private int[] ends = new int[64];

    Cells(char separator) {
        this.separator = separator;
    }

    Cells split(Lines lines, Lines.Line line) {
        return split(lines.buffer(), line.start(), line.end());
    }

    Cells split(byte[] line, int from, int to) {
        bytes = line;
        count = 0;
        boolean decimalComma = separator != ',';
        int at = from;
        do {
            while (at < to && isPadding(line[at])) at++;
            if (at == to && separator == BLANKS) break;
            if (count == kinds.length) grow();
            int end = parser.parse(line, at, to, decimalComma);
            if (end > at && (end == to || line[end] == separator)) {
                starts[count] = at;
                ends[count] = end;
                takeNumber();
                at = end;
            } else {
                at = takeOther(at, to);
            }
            count++;
        } while (at++ < to);
        return this;
    }

    private void grow() {
        if (count > 2 * Limits.COLUMNS) {
            throw new BadInputException("it has more columns than the limit of " + Limits.COLUMNS
                    + "; a row must be one sample of every channel");
        }
        kinds = Arrays.copyOf(kinds, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
        starts = Arrays.copyOf(starts, 2 * count);
        ends = Arrays.copyOf(ends, 2 * count);
    }

    private boolean isPadding(byte b) {
        return b == ' ' || (b == '\t' && separator != '\t');
    }

    private boolean isSeparator(byte b) {
        return b == separator || (separator == BLANKS && b == '\t');
    }

    private void takeNumber() {
        values[count] = parser.value();
        kinds[count] = parser.mark() == 0 ? PLAIN : parser.mark();
    }

    /** Takes a cell that is empty, quoted, padded or no number, and returns where it ends. */
    private int takeOther(int from, int to) {
        int closing = from < to && bytes[from] == '"' ? closingQuote(from, to) : from;
        int stop = closing;
        while (stop < to && !isSeparator(bytes[stop])) stop++;
        int start = from;
        int end = stop;
        while (end > start && isPadding(bytes[end - 1])) end--;
        if (closing > from && closing == end - 1) {
            start++;
            end--;
            while (start < end && bytes[start] == ' ') start++;
            while (end > start && bytes[end - 1] == ' ') end--;
        }
        starts[count] = start;
        ends[count] = end;
        values[count] = Double.NaN;
        kinds[count] = start == end ? EMPTY : TEXT;
        if (start == end) return stop;
        if (parser.parse(bytes, start, end, true) == end) takeNumber();
        else if (end - start <= LONGEST_ODD_NUMBER && mayBeOddNumber(start, end)) takeOddNumber();
        return stop;
    }

    private int closingQuote(int opening, int to) {
        for (int at = opening + 1; at < to; at++) {
            if (bytes[at] == '"' && (++at == to || bytes[at] != '"')) return at - 1;
        }
        return opening;
    }

    /** Keeps words and clock times, which fill whole columns, off the slow path. */
    private boolean mayBeOddNumber(int start, int end) {
        int letter = bytes[start] | 0x20;
        if (letter >= 'a' && letter <= 'z') return (letter == 'n' && end - start <= 4) || letter == 'i';
        for (int at = start; at < end; at++) {
            if (bytes[at] == ':') return false;
        }
        return true;
    }

    /** NaN and its synonyms, a typographic minus, and thousands that are grouped beyond doubt. */
    private void takeOddNumber() {
        String text =
                text(count, starts[count], ends[count]).toLowerCase(Locale.ROOT).replace('−', '-');
        if (text.isEmpty()) {
            kinds[count] = EMPTY;
        } else if (MISSING.contains(text)) {
            kinds[count] = PLAIN;
        } else if (INFINITE.matcher(text).matches()) {
            kinds[count] = PLAIN;
            values[count] = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        } else {
            String bare =
                    GROUPED.matcher(text).matches() ? GROUP_MARK.matcher(text).replaceAll("") : text;
            byte[] ascii = bare.getBytes(StandardCharsets.US_ASCII);
            if (parser.parse(ascii, 0, ascii.length, true) == ascii.length) takeNumber();
        }
    }

    int count() {
        return count;
    }

    /** The count without the empty cells at the end. */
    int filled() {
        int filled = count;
        while (filled > 0 && kinds[filled - 1] == EMPTY) filled--;
        return filled;
    }

    int numbers() {
        int numbers = 0;
        for (int c = 0; c < count; c++) {
            if (isNumber(c)) numbers++;
        }
        return numbers;
    }

    byte kind(int cell) {
        return cell < count ? kinds[cell] : EMPTY;
    }

    boolean isNumber(int cell) {
        return kind(cell) >= PLAIN;
    }

    /** Whether a spreadsheet failed to work out the number that belongs here. */
    boolean isError(int cell) {
        return kind(cell) == TEXT && SPREADSHEET_ERROR.matcher(text(cell)).matches();
    }

    /** Whether any cell is a number, or should have been. */
    boolean mayBeRow() {
        return numbers() > 0 || IntStream.range(0, count).anyMatch(this::isError);
    }

    /** NaN unless the cell is a number. */
    double value(int cell) {
        return cell < count ? values[cell] : Double.NaN;
    }

    /** The cell without its quotes, on one line. */
    String text(int cell) {
        return cell < count ? text(cell, starts[cell], ends[cell]) : "";
    }

    private String text(int cell, int start, int end) {
        String text = Texts.decode(bytes, start, end).replace("\"\"", "\"");
        if (kinds[cell] != TEXT) return text;
        return Normalizer.normalize(SPACES.matcher(text).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    /** The bytes of a cell that exists; the given array itself if it holds the same. */
    byte[] bytes(int cell, byte[] known) {
        return Arrays.equals(bytes, starts[cell], ends[cell], known, 0, known.length)
                ? known
                : Arrays.copyOfRange(bytes, starts[cell], ends[cell]);
    }

    /** Whether a line begins with {@code #}, {@code %} or {@code //}. A spreadsheet's error does not count. */
    static boolean isComment(byte[] line, int from, int to) {
        int at = from;
        while (at < to - 1 && (line[at] == ' ' || line[at] == '"')) at++;
        if (at >= to) return false;
        return line[at] == '%'
                || (line[at] == '#'
                        && !SPREADSHEET_ERROR
                                .matcher(Texts.decode(line, at, to))
                                .lookingAt())
                || (line[at] == '/' && Texts.hasAt(line, at, "//"));
    }
}
