package sinew.format.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import sinew.api.Numbers;
import sinew.api.format.Header;
import sinew.api.format.Recording;
import sinew.format.text.RowReader.Row;

/** The rows of a table. A torn line within it is a gap; that, and a torn or annotated end, is left out with a warning. */
final class TextRecording implements Recording {
    private static final int MOST_FOOTER_LINES = 20;
    private static final int MOST_LINES_SOUGHT = 200;
    private static final int MOST_HELD_VALUES = 1 << 20;

    private final Lines lines;
    private final ColumnRoles roles;
    private final Header header;
    private final Cells cells;
    private final RowReader reader;
    private final TimeJumps jumps;
    private final TornLines torn = new TornLines();
    private final boolean padded;
    private final Set<String> linesAbove;
    private final List<String> warnings;

    /** Rows that were read ahead, to see whether the file ends with them. */
    private final Queue<Row> held = new ArrayDeque<>();

    private Row row;
    private boolean wasWhole;
    private boolean ended;
    private long rows;
    private long linesSought;

    TextRecording(Lines lines, Table table, ColumnRoles roles, List<String> notes) {
        this.lines = lines;
        this.roles = roles;
        header = roles.header();
        cells = new Cells(table.separator());
        reader = new RowReader(table, roles);
        jumps = new TimeJumps(roles.clock());
        linesAbove = table.above().stream().map(lines::text).collect(Collectors.toSet());
        padded = roles.isPadded();
        warnings = new ArrayList<>(notes);
        table.counts()
                .ifPresent(
                        line -> warnings.add("line " + line.number() + " gives the number of samples, and is not one"));
        warnings.addAll(roles.warnings);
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
        long count = 0;
        int most = MOST_HELD_VALUES / (row.values.length + 16);
        boolean blank = reader.isBlank(cells);
        do {
            count++;
            Row ahead = new Row(roles);
            if (!read(ahead)) {
                warnings.add(
                        count == 1
                                ? "the last row (line " + first + ") is cut short and was left out"
                                : "the last " + count + " rows (from line " + first
                                        + ") are cut short and were left out");
                held.clear();
                return false;
            }
            blank &= reader.isBlank(cells);
            // Blank rows beyond what can be held are a gap, if the channels ever go on.
            ahead.followsGap |= count > most + 1L;
            if (!blank || count <= most) held.add(ahead);
        } while (reader.endsEarly(cells) && (blank || held.size() < most));
        wasWhole = !reader.endsEarly(cells);
        return true;
    }

    private boolean read(Row into) throws IOException {
        Unread unread = null;
        while (nextLine()) {
            if (padded && reader.isBlank(cells)) continue;
            String fault = reader.read(cells, into);
            if (fault.isEmpty()) {
                into.followsGap = unread != null && rows > 0;
                if (unread != null) leaveOut(unread, false);
                jumps.see(cells, lines.number(), into.followsGap);
                rows++;
                return true;
            }
            String text = lines.text(lines.line());
            // Files that were joined repeat their headings.
            if (linesAbove.contains(text)) continue;
            if (unread == null && Preamble.startsViconSection(text)) {
                warnings.add("a second table begins at line " + lines.number() + " and was left out");
                ended = true;
            } else {
                if (cells.isNumber(0) || cells.isError(0) || cells.numbers() > 1)
                    reader.requireTear(cells, lines.number(), fault);
                if (unread == null) unread = new Unread(fault);
                else unread.add();
                noteRate(text);
            }
        }
        if (unread != null) endWith(unread);
        torn.check(rows, true);
        return false;
    }

    private boolean nextLine() throws IOException {
        while (!ended && lines.next()) {
            if (Cells.isComment(lines.buffer(), lines.start(), lines.end())) noteRate(lines.text(lines.line()));
            else if (cells.split(lines.buffer(), lines.start(), lines.end()).filled() > 0) return true;
        }
        ended = true;
        return false;
    }

    /** A rate below the rows comes too late to be used, but the user can give it. */
    private void noteRate(String line) {
        if (header.rate().isPresent() || linesSought++ >= MOST_LINES_SOUGHT) return;
        new Preamble(List.of(line)).rate().ifPresent(rate -> {
            warnings.add("line " + lines.number() + " states a rate, below the first rows; give --rate "
                    + Numbers.plain(rate));
            linesSought = MOST_LINES_SOUGHT;
        });
    }

    private void leaveOut(Unread unread, boolean atEnd) {
        torn.add(unread.line, unread.count, unread.fault);
        torn.check(rows, atEnd);
    }

    private void endWith(Unread unread) {
        if (unread.damaged || rows == 0) leaveOut(unread, true);
        else if (unread.cutShort) warnings.add("the last row (line " + unread.line + ") is cut short and was left out");
        else warnings.add("the table ends before line " + unread.line + ", and the rest was left out: " + unread.fault);
    }

    /** Lines that are no rows, from the present one on. At the end of a file they may be a footer or a last row. */
    private final class Unread {
        final long line = lines.number();
        final boolean cutShort = cells.isNumber(0);
        final String fault;
        long count = 1;
        boolean damaged;

        Unread(String fault) {
            this.fault = fault;
            int lastFilled = cells.filled() - 1;
            damaged = cutShort && lastFilled >= roles.columns.size();
            for (Column channel : roles.channels) {
                damaged |= cutShort && channel.index() < lastFilled && cells.kind(channel.index()) == Cells.TEXT;
            }
        }

        void add() {
            damaged |= ++count > MOST_FOOTER_LINES + 1 || cells.isNumber(0);
        }
    }

    @Override
    public boolean followsGap() {
        return row.followsGap;
    }

    @Override
    public Optional<String> signalsFor(int channels) {
        return roles.choice.signalsFor(channels);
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
        torn.warning().ifPresent(all::add);
        jumps.warning().ifPresent(all::add);
        return all;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
