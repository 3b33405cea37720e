package sinew.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.format.common.Clock;
import sinew.format.common.Course;
import sinew.format.common.FirstRows;
import sinew.format.common.Heading;
import sinew.format.common.Limits;
import sinew.format.common.Meaning;
import sinew.format.common.SignalChoice.Candidate;
import sinew.format.text.Table.Content;

/**
 * A column, and what the file says of it.
 *
 * @param heading as it is written; empty if there is none
 * @param unitAbove as a row of units or a line above the table states it; empty if none does
 * @param signal its rate is as stated, or else that of the nearest clock to the left
 */
record Column(
        int index,
        String heading,
        String unitAbove,
        Content content,
        Meaning meaning,
        Course course,
        Candidate signal) {
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?:^|[ T])(?:(\\d{1,2}):)?(\\d\\d):(\\d\\d(?:[.,]\\d+)?)");

    /** The columns of a table, without the empty ones that trailing separators make. */
    static List<Column> of(Table table, Lines lines, List<Heading> inCells) throws IOException {
        List<String> above = table.above().stream().map(lines::text).toList();
        Preamble preamble = new Preamble(above);
        Legend legend = Legend.of(above, table.usedWidth());
        Headings headings = Headings.of(table, lines, legend);
        int width = Limits.check(Math.max(table.width(), headings.names().size()), Limits.COLUMNS, "columns");
        FirstRows rows = firstRows(table, lines, width);
        List<Column> columns = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            Heading inCell = c < inCells.size() ? inCells.get(c) : Heading.of("");
            String heading = Headings.unguarded(at(headings.names(), c));
            if (heading.isEmpty()) heading = inCell.name();
            Heading stated = Heading.of(first(legend.replaces(heading, c) ? legend.name(c) : "", heading));
            String unit = first(inCell.unit(), stated.unit(), at(headings.units(), c), legend.unit(c));
            Content content = c < table.width() ? table.contents().get(c) : Content.NOTHING;
            double[] values = rows.column(c);
            Meaning meaning = Meaning.of(stated.name(), unit);
            if (c == 0 && heading.isEmpty() && !headings.names().isEmpty() && firstCounts(table, lines)) {
                meaning = Meaning.INDEX;
            } else if (heading.isEmpty() && content == Content.TEXT && Double.isFinite(values[0])) {
                meaning = Meaning.TIME;
            }
            boolean marksRows =
                    List.of(Meaning.TIME, Meaning.INDEX, Meaning.NOTE).contains(meaning);
            if (unit.isEmpty() && !marksRows) unit = preamble.unitOf(stated.name());
            OptionalDouble rate = first(
                    Heading.hertz(at(headings.rates(), c)),
                    legend.rate(c),
                    preamble.rateOf(stated.name()),
                    stated.rate());
            columns.add(new Column(
                    c,
                    heading,
                    first(at(headings.units(), c), marksRows ? "" : preamble.unitOf(stated.name())),
                    content,
                    meaning,
                    Course.of(values),
                    new Candidate(stated.name(), unit, rate, legend.isEmg(c), values)));
        }
        while (columns.size() > 1 && columns.get(columns.size() - 1).isBlank()) columns.remove(columns.size() - 1);
        return columns;
    }

    private static String at(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    private static String first(String... texts) {
        return Arrays.stream(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
    }

    private static OptionalDouble first(OptionalDouble... rates) {
        return Arrays.stream(rates).flatMapToDouble(OptionalDouble::stream).findFirst();
    }

    /** Reads ahead, past torn rows. Times such as 12:30:05.125 become seconds. */
    private static FirstRows firstRows(Table table, Lines lines, int width) throws IOException {
        Cells cells = new Cells(table.separator());
        FirstRows rows = new FirstRows(width);
        double[] row = new double[width];
        boolean[] words = new boolean[width];
        boolean wanted = true;
        boolean any = false;
        lines.returnTo(table.sample().get(0));
        while (wanted && lines.next()) {
            wanted = lines.canKeepMore();
            if (Cells.isComment(lines.buffer(), lines.start(), lines.end())) continue;
            cells.split(lines, lines.line());
            if (cells.numbers() == 0 || cells.count() < table.leastWidth() || cells.filled() > width) continue;
            for (int c = 0; c < width; c++) {
                boolean clock = cells.kind(c) == Cells.TEXT && !words[c];
                row[c] = clock ? timeOfDay(cells.text(c)) : cells.value(c);
                words[c] |= clock && !any && Double.isNaN(row[c]);
            }
            any = true;
            wanted &= rows.add(row);
        }
        if (!any) {
            Arrays.fill(row, Double.NaN);
            rows.add(row);
        }
        return rows;
    }

    private static double timeOfDay(String text) {
        Matcher time = TIME_OF_DAY.matcher(text);
        if (!time.find()) return Double.NaN;
        int hours = time.group(1) == null ? 0 : Integer.parseInt(time.group(1));
        return 3600.0 * hours
                + 60.0 * Integer.parseInt(time.group(2))
                + Double.parseDouble(time.group(3).replace(',', '.'));
    }

    /** Whether the first column rises by one from row to row. */
    static boolean firstCounts(Table table, Lines lines) {
        Cells cells = new Cells(table.separator());
        double expected = cells.split(lines, table.sample().get(0)).value(0);
        for (Lines.Line row : table.sample()) {
            if (cells.split(lines, row).value(0) != expected++) return false;
        }
        return true;
    }

    /** Gives signals that have no stated rate that of a clock. Adjacent clocks are one, and a target is none. */
    static List<Column> timed(List<Column> columns, List<Integer> targets) {
        if (columns.stream()
                .allMatch(column ->
                        column.meaning == Meaning.TIME || column.rate().isPresent())) {
            return columns;
        }
        boolean signals = columns.stream().anyMatch(column -> column.course().isAlive());
        List<Column> timed = new ArrayList<>();
        OptionalDouble rate = OptionalDouble.empty();
        for (Column column : columns) {
            OptionalDouble own = column.statedRate(signals && !targets.contains(column.index()));
            if (own.isPresent() && rate.isEmpty()) timed.replaceAll(earlier -> earlier.orAt(own));
            if (own.isPresent()) rate = own;
            timed.add(column.orAt(rate));
        }
        return timed;
    }

    private OptionalDouble statedRate(boolean besideSignals) {
        if (holdsRate()) return OptionalDouble.of(signal.values()[0]);
        OptionalDouble perSecond = perSecond();
        boolean clock = meaning == Meaning.TIME || (besideSignals && isUnnamedClock());
        return clock && perSecond.isPresent()
                ? Clock.rate(signal.values(), perSecond.getAsDouble())
                : OptionalDouble.empty();
    }

    /** Whether it repeats the rate in every row. */
    boolean holdsRate() {
        double rate = signal.values()[0];
        return Preamble.namesRate(heading) && rate > 0 && Double.isFinite(rate) && !course().isAlive();
    }

    boolean isUnnamedClock() {
        return meaning.isOpen() && course() == Course.CLOCK;
    }

    /** For a column of times, how many make a second, if that can be told. */
    OptionalDouble perSecond() {
        if (content == Content.TEXT) return OptionalDouble.of(1);
        if (meaning != Meaning.TIME && !isUnnamedClock()) return OptionalDouble.empty();
        return Clock.perSecond(heading, signal.unit(), signal.values());
    }

    private Column orAt(OptionalDouble other) {
        if (rate().isPresent()) return this;
        return new Column(
                index,
                heading,
                unitAbove,
                content,
                meaning,
                course,
                new Candidate(name(), signal.unit(), other, signal.emg(), signal.values()));
    }

    /** The heading without a rate or a unit of voltage. */
    String name() {
        return signal.name();
    }

    OptionalDouble rate() {
        return signal.rate();
    }

    boolean isBlank() {
        return heading.isEmpty() && content == Content.NOTHING;
    }
}
