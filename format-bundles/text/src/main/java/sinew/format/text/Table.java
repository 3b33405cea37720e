package sinew.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
 */
record Table(char separator, List<Line> above, List<Line> sample, List<Content> contents) {
    private static final int SAMPLED_ROWS = 48;
    private static final int PROBED_ROWS = 12;
    private static final int MOST_SAMPLED_LINES = 10_000;
    private static final int SHORTEST_BARE_NUMBERING = 4;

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
        Thousands.refuse(lines, cells, sample, separator);
        return new Table(separator, all.subList(0, first), sample, contents(lines, cells, sample));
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
        for (int i = 0; i < all.size(); i++) {
            if (isComment(lines, all.get(i)) || cells.split(lines, all.get(i)).filled() == 0) continue;
            int numbers = 0;
            int texts = 0;
            for (int c = 0; c < contents.size(); c++) {
                if (contents.get(c) != Content.NUMBERS) continue;
                if (cells.isNumber(c) || cells.isError(c)) numbers++;
                else if (cells.kind(c) == Cells.TEXT) texts++;
            }
            boolean full = 2L * numbers > expected;
            boolean mayName = !named || (texts > 0 && numbers >= SHORTEST_BARE_NUMBERING);
            if (full && mayName && numbersColumns(lines, cells, all, i, texts > 0)) {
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
        throw new BadInputException(
                "it has no rows of numbers; its first line is " + Names.quoted(lines.text(all.get(0))));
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
