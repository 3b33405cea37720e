package sinew.format.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import sinew.api.BadInputException;
import sinew.api.format.Header;
import sinew.api.format.Recording;
import sinew.format.text.RowReader.Row;

/** The rows of a table. Damage within it is an error; a torn or annotated end is left out with a warning. */
final class TextRecording implements Recording {
    private static final int MOST_FOOTER_LINES = 20;
    private static final int MOST_HELD_VALUES = 1 << 20;

    private final Lines lines;
    private final ColumnRoles roles;
    private final Header header;
    private final Cells cells;
    private final RowReader reader;
    private final Gaps gaps;
    private final List<String> linesAbove;
    private final List<String> warnings;

    /** Rows that were read ahead, to see whether the file ends with them. */
    private final Queue<Row> held = new ArrayDeque<>();

    private Row row;
    private boolean wasWhole;
    private boolean ended;

    TextRecording(Lines lines, Table table, ColumnRoles roles) {
        this.lines = lines;
        this.roles = roles;
        header = roles.header();
        cells = new Cells(table.separator());
        reader = new RowReader(table, roles);
        gaps = new Gaps(roles.clock());
        linesAbove = table.above().stream().map(lines::text).toList();
        warnings = new ArrayList<>(roles.warnings);
        row = new Row(roles);
        lines.returnTo(table.sample().get(0));
        lines.stream();
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public boolean next(double[] frame) throws IOException {
        if (!held.isEmpty()) {
            row = held.remove();
        } else if (!read(row) || (wasWhole && reader.endsEarly(cells) && !tableGoesOn())) {
            return false;
        } else if (held.isEmpty()) {
            wasWhole = !reader.endsEarly(cells);
        }
        System.arraycopy(row.values, 0, frame, 0, row.values.length);
        return true;
    }

    /** Looks past a row that lacks its last channels. Within the table those are missing values; at its end, a tear. */
    private boolean tableGoesOn() throws IOException {
        long first = lines.number();
        do {
            Row ahead = new Row(roles);
            if (!read(ahead)) {
                warnings.add(
                        held.isEmpty()
                                ? "the last row (line " + first + ") is cut short and was left out"
                                : "the last " + (held.size() + 1) + " rows (from line " + first
                                        + ") are cut short and were left out");
                held.clear();
                return false;
            }
            held.add(ahead);
        } while (reader.endsEarly(cells) && held.size() < MOST_HELD_VALUES / (row.values.length + 16));
        wasWhole = !reader.endsEarly(cells);
        return true;
    }

    private boolean read(Row into) throws IOException {
        while (nextLine()) {
            String fault = reader.read(cells, into);
            if (fault.isEmpty()) {
                gaps.see(cells, lines.number());
                return true;
            }
            // Files that were joined repeat their headings.
            if (!linesAbove.contains(lines.text(lines.line()))) endAt(fault);
        }
        return false;
    }

    private boolean nextLine() throws IOException {
        while (!ended && lines.next()) {
            if (Cells.isComment(lines.buffer(), lines.start(), lines.end())) continue;
            if (cells.split(lines.buffer(), lines.start(), lines.end()).filled() > 0) return true;
        }
        ended = true;
        return false;
    }

    /** Accepts a line that is no row only if the table ends there. */
    private void endAt(String fault) throws IOException {
        long line = lines.number();
        if (Preamble.startsViconSection(lines.text(lines.line()))) {
            warnings.add("a second table begins at line " + line + " and was left out");
            ended = true;
            return;
        }
        boolean torn = cells.isNumber(0);
        int lastFilled = cells.filled() - 1;
        boolean damaged = torn && lastFilled >= roles.columns.size();
        for (Column channel : roles.channels) {
            damaged |= torn && channel.index() < lastFilled && cells.kind(channel.index()) == Cells.TEXT;
        }
        Row scratch = new Row(roles);
        for (int count = 1; !damaged && nextLine(); count++) {
            damaged = count > MOST_FOOTER_LINES
                    || cells.isNumber(0)
                    || reader.read(cells, scratch).isEmpty();
        }
        if (damaged) throw new BadInputException("line " + line + ": " + fault);
        warnings.add(
                torn
                        ? "the last row (line " + line + ") is cut short and was left out"
                        : "the table ends before line " + line + ", and the rest was left out: " + fault);
    }

    @Override
    public String label() {
        return row.label;
    }

    @Override
    public String repetition() {
        return row.repetition;
    }

    @Override
    public void targets(double[] out) {
        System.arraycopy(row.targets, 0, out, 0, row.targets.length);
    }

    @Override
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        gaps.warning().ifPresent(all::add);
        return all;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
