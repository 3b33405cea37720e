package sinew.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.text.Lines.Line;

/**
 * Where the rows of a file begin and what they look like, judged from its first lines.
 *
 * @param above the lines before the first row: titles, comments, names and units
 * @param sample the first rows; at least one
 * @param contents what each column holds in the sample
 * @param leastWidth a row with fewer cells lacks a number that nearly all sampled rows have
 * @param counts the row just above the first, if it gives the number of samples
 */
record Table(
        char separator,
        List<Line> above,
        List<Line> sample,
        List<Content> contents,
        int leastWidth,
        Optional<Line> counts) {
    private static final int SAMPLED_ROWS = 48;
    private static final int PROBED_ROWS = 12;
    private static final int MOST_SAMPLED_LINES = 10_000;
    private static final int SHORTEST_BARE_NUMBERING = 4;
    private static final int FEWEST_COUNTED_ROWS = 10;
    private static final int FEWEST_DESCRIBED = 3;
    private static final Pattern WITH_UNIT = Pattern.compile("[-+]?\\d[\\d.,]*+ ?[\\p{L}%]{1,10}");
    private static final Pattern DATA_FILE = Pattern.compile("(?i)[^\\s,;]{1,200}\\.(?:dat|mat|bin|raw|sig)");

    enum Content {
        NUMBERS,
        TEXT,
        NOTHING
    }

    static Table find(Lines lines) throws IOException {
        List<Line> all = new ArrayList<>();
        List<Line> likely = new ArrayList<>();
        while (likely.size() < SAMPLED_ROWS && all.size() < MOST_SAMPLED_LINES && lines.canKeepMore() && lines.next()) {
            all.add(lines.line());
            if (mayBeRow(lines.buffer(), lines.start(), lines.end())) likely.add(lines.line());
        }
        if (all.isEmpty()) throw new BadInputException("it is empty");
        List<Line> probed = likely.subList(Math.max(likely.size() / 3, likely.size() - PROBED_ROWS), likely.size());
        char separator = Separators.of(lines, probed);
        Cells cells = new Cells(separator);
        int first = firstRow(lines, cells, all, contents(lines, cells, probed));
        List<Line> sample = all.subList(first, all.size()).stream()
                .filter(line ->
                        !isComment(lines, line) && cells.split(lines, line).mayBeRow())
                .toList();
        Optional<Line> counts = Optional.of(sample.get(0));
        if (beginsWithCounts(lines, cells, sample)) sample = sample.subList(1, sample.size());
        else counts = Optional.empty();
        Thousands.refuse(lines, cells, sample, separator);
        List<Content> contents = contents(lines, cells, sample);
        List<Line> above = all.subList(0, counts.isPresent() ? all.indexOf(sample.get(0)) : first);
        return new Table(separator, above, sample, contents, leastWidth(lines, cells, sample, contents), counts);
    }

    /** Whether the first row has one whole number for all channels, far beyond their values or without a time. */
    private static boolean beginsWithCounts(Lines lines, Cells cells, List<Line> sample) {
        double[] own = numbers(cells.split(lines, sample.get(0)));
        if (sample.size() <= FEWEST_COUNTED_ROWS || own.length == 0) return false;
        double count = own[0];
        boolean noTime = cells.kind(0) == Cells.EMPTY;
        boolean shape =
                own.length == 2 && own[1] == cells.split(lines, sample.get(1)).filled();
        if (count < sample.size() - 1 || count != Math.rint(count)) return false;
        if (!shape && Arrays.stream(own).anyMatch(value -> value != count || value != Math.rint(value))) return false;
        boolean small = true;
        boolean fractions = false;
        for (Line row : sample.subList(1, sample.size())) {
            noTime &= cells.split(lines, row).isNumber(0);
            for (double value : numbers(cells)) {
                small &= FEWEST_COUNTED_ROWS * Math.abs(value) < count;
                fractions |= value != Math.rint(value);
            }
        }
        return (noTime && (own.length > 1 || fractions)) || (small && fractions);
    }

    private static int leastWidth(Lines lines, Cells cells, List<Line> sample, List<Content> contents) {
        int width = contents.lastIndexOf(Content.NUMBERS) + 1;
        long shorter = sample.stream()
                .filter(row -> cells.split(lines, row).count() < width)
                .count();
        return FEWEST_COUNTED_ROWS * shorter <= sample.size() ? width : 0;
    }

    /** Refuses a header file or a list of channels or settings: each line begins with a name, and few hold numbers. */
    void refuseDescription(Lines lines) {
        if (contents.get(0) != Content.TEXT) return;
        Cells cells = new Cells(separator);
        List<String> keys =
                sample.stream().map(row -> cells.split(lines, row).text(0)).toList();
        boolean named = keys.size() >= FEWEST_DESCRIBED
                && keys.stream().distinct().count() == keys.size()
                && keys.stream()
                        .noneMatch(
                                key -> key.isEmpty() || Character.isDigit(key.charAt(0)) || key.matches(".*\\d:\\d.*"))
                && Collections.frequency(contents, Content.TEXT) >= Collections.frequency(contents, Content.NUMBERS);
        boolean pointsToData = separator == Cells.BLANKS
                && DATA_FILE.matcher(keys.get(keys.size() - 1)).matches();
        if (named || pointsToData) {
            throw new BadInputException(
                    "it describes channels or settings, as a header file does, and holds no samples:" + " line "
                            + sample.get(0).number() + " is " + Names.quoted(lines.text(sample.get(0))));
        }
    }

    /** Without the empty columns that trailing separators make. */
    int usedWidth() {
        return 1 + Math.max(contents.lastIndexOf(Content.NUMBERS), contents.lastIndexOf(Content.TEXT));
    }

    int width() {
        return contents.size();
    }

    /** A line with a number that stands alone, and not the run of words that a preamble has between its numbers. */
    private static boolean mayBeRow(byte[] bytes, int from, int to) {
        if (Cells.isComment(bytes, from, to)) return false;
        boolean number = false;
        boolean inWord = false;
        for (int at = from; at < to; at++) {
            byte b = bytes[at];
            if (b >= '0' && b <= '9') number |= !inWord;
            else if (b == ',' || b == ';' || b == '\t' || b == '|' || b == ' ') inWord = false;
            else if (b >= 'A') inWord = true;
            else if (b == ':' && at + 1 < to && bytes[at + 1] == ' ' && !number) return false;
        }
        return number;
    }

    private static boolean isComment(Lines lines, Line line) {
        return Cells.isComment(lines.buffer(), line.start(), line.end());
    }

    /** As many columns as the median row has, so that one damaged row does not change the table. */
    private static List<Content> contents(Lines lines, Cells cells, List<Line> rows) {
        int[] widths = new int[rows.size()];
        int[] numbers = new int[0];
        int[] texts = new int[0];
        for (int r = 0; r < widths.length; r++) {
            widths[r] = cells.split(lines, rows.get(r)).count();
            if (widths[r] > numbers.length) {
                numbers = Arrays.copyOf(numbers, widths[r]);
                texts = Arrays.copyOf(texts, widths[r]);
            }
            for (int c = 0; c < widths[r]; c++) {
                if (cells.isNumber(c)) numbers[c]++;
                else if (cells.kind(c) == Cells.TEXT) texts[c]++;
            }
        }
        Arrays.sort(widths);
        int width = widths.length == 0 ? 0 : Limits.check(widths[widths.length / 2], Limits.COLUMNS, "columns");
        List<Content> contents = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            contents.add(texts[c] > numbers[c] ? Content.TEXT : numbers[c] > 0 ? Content.NUMBERS : Content.NOTHING);
        }
        return contents;
    }

    /** The first line that is mostly numbers where the rows have them: a damaged row must not pass for a title. */
    private static int firstRow(Lines lines, Cells cells, List<Line> all, List<Content> contents) {
        long expected = contents.stream().filter(Content.NUMBERS::equals).count();
        int sparseSince = -1;
        boolean named = false;
        boolean keyedRows = !contents.isEmpty() && contents.get(0) == Content.TEXT;
        for (int i = 0; i < all.size(); i++) {
            if (isComment(lines, all.get(i)) || cells.split(lines, all.get(i)).filled() == 0) continue;
            if (cells.kind(0) == Cells.TEXT && !keyedRows && Legend.isKeyed(lines.text(all.get(i)))) {
                sparseSince = -1;
                continue;
            }
            int numbers = 0;
            int texts = 0;
            for (int c = 0; c < contents.size(); c++) {
                if (contents.get(c) != Content.NUMBERS) continue;
                if (cells.isNumber(c) || cells.isError(c)) numbers++;
                else if (cells.kind(c) == Cells.TEXT) texts++;
            }
            boolean full = 2L * numbers > expected;
            boolean mayName = !named || (texts > 0 && numbers >= SHORTEST_BARE_NUMBERING);
            if (full
                    && (texts > 0 || cells.count() != contents.size())
                    && precedesNames(lines, cells, all, i, expected)) {
                sparseSince = -1;
            } else if (full && mayName && numbersColumns(lines, cells, all, i, texts > 0)) {
                named = true;
                sparseSince = -1;
            } else if (full) {
                return sparseSince < 0 ? i : sparseSince;
            } else if (numbers == 0 || texts > 0) {
                named = 2L * texts > expected;
                sparseSince = -1;
            } else if (sparseSince < 0 && (named || cells.count() >= contents.size())) {
                sparseSince = i;
            }
        }
        boolean units =
                cells.split(lines, all.get(all.size() - 1)).texts().stream().anyMatch(WITH_UNIT.asMatchPredicate());
        throw new BadInputException(
                "it has no rows of numbers; its first line is " + Names.quoted(lines.text(all.get(0)))
                        + (units ? ". Its cells have units in them; give each unit once, in the heading" : ""));
    }

    /** Whether the next line is a new one of names, so that this one belongs to a small table of settings. */
    private static boolean precedesNames(Lines lines, Cells cells, List<Line> all, int index, long expected) {
        int next = index + 1;
        while (next < all.size() && cells.split(lines, all.get(next)).filled() == 0) next++;
        boolean names = next < all.size() && !cells.mayBeRow() && cells.filled() >= Math.max(2, expected);
        String text = names ? lines.text(all.get(next)) : "";
        cells.split(lines, all.get(index));
        return names && all.subList(0, index).stream().map(lines::text).noneMatch(text::equals);
    }

    /** Whether the line just split names its columns 0, 1, 2 and so on, as pandas does, unlike the line after it. */
    private static boolean numbersColumns(Lines lines, Cells cells, List<Line> all, int index, boolean hasNames) {
        double[] own = numbers(cells);
        if (own.length < (hasNames || cells.kind(0) == Cells.EMPTY ? 2 : SHORTEST_BARE_NUMBERING)) return false;
        for (int c = 0; c < cells.count(); c++) {
            if (cells.kind(c) > Cells.PLAIN) return false;
        }
        if ((own[0] != 0 && own[0] != 1) || own[1] != own[0] + 1 || !isEvenlySpaced(own)) return false;
        return hasNames || (index + 1 < all.size() && !isRamp(numbers(cells.split(lines, all.get(index + 1)))));
    }

    private static boolean isRamp(double[] values) {
        return values.length > 2 && values[0] != values[1] && isEvenlySpaced(values);
    }

    private static boolean isEvenlySpaced(double[] values) {
        for (int i = 2; i < values.length; i++) {
            if (values[i] - values[i - 1] != values[1] - values[0]) return false;
        }
        return true;
    }

    private static double[] numbers(Cells cells) {
        double[] numbers = new double[cells.numbers()];
        for (int c = 0, n = 0; n < numbers.length; c++) {
            if (cells.isNumber(c)) numbers[n++] = cells.value(c);
        }
        return numbers;
    }
}
