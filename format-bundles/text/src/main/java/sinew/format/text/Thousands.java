package sinew.format.text;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.format.common.Names;
import sinew.format.text.Lines.Line;

/** Notices a table in which every point or comma could as well group thousands as mark decimals. */
final class Thousands {
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private Thousands() {}

    /**
     * Three decimals throughout are common. They are in doubt if their column also has whole hundreds, or if the mark
     * is a comma in a file that is not separated by semicolons.
     */
    static void refuse(Lines lines, Cells cells, List<Line> rows, char separator) {
        BitSet grouped = new BitSet();
        BitSet hundreds = new BitSet();
        boolean oddComma = false;
        String first = "";
        for (Line row : rows) {
            cells.split(lines, row);
            for (int c = 0; c < cells.count(); c++) {
                double size = Math.abs(cells.value(c));
                if (cells.kind(c) == Cells.PLAIN && size >= 100 && size < 1000) hundreds.set(c);
                if (cells.kind(c) <= Cells.PLAIN) continue;
                if (!GROUPED.matcher(cells.text(c)).matches()) return;
                grouped.set(c);
                oddComma |= cells.kind(c) == Cells.COMMA && separator != ';';
                if (first.isEmpty()) first = "line " + row.number() + ": " + Names.quoted(cells.text(c));
            }
        }
        if (oddComma || grouped.intersects(hundreds)) {
            throw new BadInputException(first + " may have decimals or grouped thousands; save the file with decimal"
                    + " points and without thousands separators");
        }
    }
}
