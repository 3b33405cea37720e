package sinew.format.text;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.format.common.Meaning;
import sinew.format.common.Names;

/** Takes the values of a frame from the cells of a line, and says what is wrong with a line that has none. */
final class RowReader {
    private static final Pattern WITH_UNIT = Pattern.compile("[-+]?[\\d.,]+ ?(?:[uµμm]?V|%)");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{2,}\\d?");

    private final ColumnRoles roles;
    private final int width;
    private final int needed;
    private final int usual;
    private final int[] channels;
    private final int[] targets;
    private final int[] counters;
    private final double[] factors;
    private final LabelColumn label;
    private final LabelColumn repetition;
    private byte decimalMark;
    private int lastCount;

    RowReader(Table table, ColumnRoles roles) {
        this.roles = roles;
        width = Math.max(table.width(), roles.columns.size());
        channels = roles.channels.stream().mapToInt(Column::index).toArray();
        targets = roles.targets.stream().mapToInt(Column::index).toArray();
        counters = roles.columns.stream()
                .filter(column -> column.meaning() == Meaning.TIME || column.meaning() == Meaning.INDEX)
                .filter(column -> column.content() == Table.Content.NUMBERS)
                .mapToInt(Column::index)
                .toArray();
        Stream<Column> marks = Stream.of(roles.label, roles.repetition)
                .flatMap(Optional::stream)
                .filter(column -> column.index() < table.width());
        needed = 1
                + Stream.of(roles.channels.stream(), roles.targets.stream(), marks)
                        .flatMap(columns -> columns)
                        .mapToInt(Column::index)
                        .max()
                        .orElseThrow();
        // Where rates differ, the slower columns end early.
        usual = roles.columns.stream().map(Column::rate).distinct().count() > 1 ? 0 : table.leastWidth();
        factors = roles.units.factors();
        label = new LabelColumn(roles.label);
        repetition = new LabelColumn(roles.repetition);
    }

    /** Fills the row and returns an empty text, or returns the fault. */
    String read(Cells cells, Row row) {
        // A row that lacks only columns that are not needed may have lost its start, unless those columns have ended.
        boolean cut = cells.count() < needed || (cells.count() < usual && cells.count() != lastCount);
        lastCount = cells.count();
        if (cut
                || (cells.count() > width
                        && cells.filled() > width
                        && !cells.text(width).startsWith("#"))) {
            return "it has " + Numbers.count(cells.count(), "column") + " where the table has " + roles.columns.size();
        }
        for (int column : counters) {
            if (cells.kind(column) == Cells.TEXT) return fault(cells, column);
        }
        for (int c = 0; c < channels.length; c++) {
            if (!accepts(cells.kind(channels[c]))) return fault(cells, channels[c]);
            row.values[c] = cells.value(channels[c]) * factors[c];
        }
        for (int t = 0; t < targets.length; t++) {
            if (!accepts(cells.kind(targets[t]))) return fault(cells, targets[t]);
            row.targets[t] = cells.value(targets[t]);
        }
        row.label = label.read(cells);
        row.repetition = repetition.read(cells);
        return "";
    }

    /** Refuses a line that has its fault not from a tear, but because it was written so. */
    void requireTear(Cells cells, long line, String fault) {
        if (cells.count() < needed || cells.filled() > width) return;
        for (int column : channels) {
            String text = cells.text(column);
            boolean written = cells.isNumber(column)
                    ? !accepts(cells.kind(column))
                    : cells.isError(column)
                            || WITH_UNIT.matcher(text).matches()
                            || (WORD.matcher(text).matches() && 2 * cells.numbers() >= cells.count());
            if (written) throw new BadInputException("line " + line + ": " + fault);
        }
    }

    /** Whether the line has no value of any channel. */
    boolean isBlank(Cells cells) {
        for (int column : channels) {
            if (cells.kind(column) != Cells.EMPTY) return false;
        }
        return true;
    }

    /** Whether the line stops before its last channel. */
    boolean endsEarly(Cells cells) {
        return cells.filled() <= channels[channels.length - 1] || isBlank(cells);
    }

    private boolean accepts(byte kind) {
        if (kind == decimalMark || kind == Cells.PLAIN || kind == Cells.EMPTY) return true;
        if (kind == Cells.TEXT || decimalMark != 0) return false;
        decimalMark = kind;
        return true;
    }

    private String fault(Cells cells, int column) {
        String heading = roles.columns.get(column).heading();
        String cell = Names.quoted(cells.text(column)) + " in column " + (column + 1)
                + (heading.isEmpty() ? "" : " " + Names.quoted(heading));
        if (WITH_UNIT.matcher(cells.text(column)).matches()) {
            return cell + " has a unit that the other rows do not share; give the unit once, in the heading";
        }
        if (!cells.isNumber(column)) return cell + " is not a number";
        return cell + " has another decimal mark than the numbers before it; use one, and no thousands separators";
    }

    /** One frame. */
    static final class Row {
        final double[] values;
        final double[] targets;
        String label = "";
        String repetition = "";
        boolean followsGap;

        Row(ColumnRoles roles) {
            values = new double[roles.channels.size()];
            targets = new double[roles.targets.size()];
        }
    }

    /** Makes a new text only when the cell changes. */
    private static final class LabelColumn {
        private final int index;

        private byte[] bytes = new byte[0];
        private String text = "";

        LabelColumn(Optional<Column> column) {
            index = column.map(Column::index).orElse(-1);
        }

        String read(Cells cells) {
            if (index < 0 || cells.kind(index) == Cells.EMPTY) return "";

            byte[] now = cells.bytes(index, bytes);
            if (now != bytes) {
                bytes = now;
                text = label(cells.text(index), cells.value(index));
            }
            return text;
        }

        /** {@code 1.0} and {@code 1e0} are how programs write 1, but {@code 01} is a text of its own. */
        private static String label(String cell, double value) {
            if (Double.isFinite(value) && !cell.chars().allMatch(Character::isDigit)) return Numbers.plain(value);
            return cell.equalsIgnoreCase("nan") ? "" : Headings.unguarded(cell);
        }
    }
}
