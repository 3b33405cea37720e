package sinew.format.text;

import java.util.List;
import java.util.regex.Pattern;
import sinew.format.text.Lines.Line;

/** Finds what separates the cells of a table. */
final class Separators {
    /** In order of preference, since a comma may also be a decimal mark and a space may be padding. */
    private static final String CANDIDATES = "\t;|," + Cells.BLANKS;

    /** Two whole numbers are not written so: {@code 3,05} and {@code -0,5} are decimals. */
    private static final Pattern LONE_DECIMAL = Pattern.compile("-0,\\d+|-?\\d+,0\\d+");

    private Separators() {}

    /** The separator under which the rows have the most numbers and the least text. */
    static char of(Lines lines, List<Line> rows) {
        char best = ',';
        long bestScore = Long.MIN_VALUE;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char candidate = CANDIDATES.charAt(i);
            if (!occurs(candidate, lines.buffer(), rows)) continue;
            long score = score(new Cells(candidate), lines, rows);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        boolean oneColumn = best == ','
                && rows.stream()
                        .anyMatch(row -> LONE_DECIMAL.matcher(lines.text(row)).matches());
        return oneColumn ? ';' : best;
    }

    private static boolean occurs(char separator, byte[] bytes, List<Line> rows) {
        int having = 0;
        for (Line row : rows) {
            int at = row.start();
            while (at < row.end() && bytes[at] != separator && !(separator == Cells.BLANKS && bytes[at] == '\t')) at++;
            if (at < row.end()) having++;
        }
        return 2 * having >= rows.size();
    }

    private static long score(Cells cells, Lines lines, List<Line> rows) {
        long numbers = 0;
        long texts = 0;
        for (Line row : rows) {
            numbers += cells.split(lines, row).numbers();
            for (int c = 0; c < cells.count(); c++) {
                if (cells.kind(c) == Cells.TEXT) texts++;
            }
        }
        return numbers == 0 ? Long.MIN_VALUE : 2 * numbers - texts;
    }
}
