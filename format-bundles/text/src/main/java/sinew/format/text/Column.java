package sinew.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.common.Units;
import sinew.format.text.Table.Content;

/**
 * A column, and what the file says of it.
 *
 * @param heading as it is written; empty if there is none
 * @param name the heading without a unit of voltage
 * @param rate as stated above the table, or else by the nearest time column to the left
 */
record Column(int index, String heading, String name, String unit, OptionalDouble rate, Content content, Kind kind) {
    private static final Pattern UNIT_SUFFIX = Pattern.compile("[(\\[（]([^()\\[\\]（）]{1,12})[)\\]）]$|[_/ ]([uµμm]V)$");
    private static final Pattern TIME = Pattern.compile(
            "(?:.* )?(?:time ?stamps?|times?|datetime|date|elapsed|zeit|temps|tiempo|tempo)(?: .*|\\d+|[mun]?s|sec)?"
                    + "|ts?|[tx] [muµn]?s(?: \\d+)?|(?:milli|micro)?sec(?:ond)?s?|ms|millis|micros");
    private static final Pattern INDEX = Pattern.compile("(?:sample|frame|sub ?frame|row|packet|package)s?"
            + "(?: ?(?:index|idx|number|num|no|nr|id|count|counter))?|index|idx|counter|n|no|nr|id|unnamed 0");
    private static final Pattern NOTE =
            Pattern.compile("(?:subject|participant|session|trial|day)(?: ?(?:id|no|number))?");
    private static final int LONGEST_KNOWN_HEADING = 200;

    enum Kind {
        SIGNAL,
        TIME,
        INDEX,
        /** A label, or something else that describes the row. */
        NOTE
    }

    /** The columns of a table, without the empty ones that trailing separators make. */
    static List<Column> of(Table table, Lines lines) throws IOException {
        Headings headings = Headings.of(table, lines);
        Preamble preamble = new Preamble(table.above().stream().map(lines::text).toList());
        int width = Limits.check(Math.max(table.width(), headings.names().size()), Limits.COLUMNS, "columns");
        List<Column> columns = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            String heading = Headings.unguarded(at(headings.names(), c));
            String name = heading;
            String unit = at(headings.units(), c);
            Matcher suffix = UNIT_SUFFIX.matcher(heading);
            if (suffix.find()) {
                String stated = suffix.group(1) != null ? suffix.group(1) : suffix.group(2);
                boolean voltage = !Units.voltage(stated).isEmpty();
                if (voltage) name = heading.substring(0, suffix.start()).strip();
                if (voltage || Headings.isUnit(stated)) unit = stated;
            }
            boolean rowNumbers =
                    c == 0 && heading.isEmpty() && !headings.names().isEmpty() && firstCounts(table, lines);
            Kind kind = rowNumbers ? Kind.INDEX : kind(heading, unit);
            if (unit.isEmpty() && kind == Kind.SIGNAL) unit = preamble.unitOf(name);
            OptionalDouble rate = Preamble.hertz(at(headings.rates(), c));
            Content content = c < table.width() ? table.contents().get(c) : Content.NOTHING;
            Column column =
                    new Column(c, heading, name, unit, rate.isPresent() ? rate : preamble.rateOf(name), content, kind);
            columns.add(column.isBareTime() && Clock.countsSeconds(table, lines, c) ? column.inSeconds() : column);
        }
        while (columns.get(columns.size() - 1).isBlank()) columns.remove(columns.size() - 1);
        return timed(columns, table, lines);
    }

    private static String at(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    private static Kind kind(String heading, String unit) {
        if (heading.isEmpty()
                || heading.length() > LONGEST_KNOWN_HEADING
                || !Units.voltage(unit).isEmpty()) {
            return Kind.SIGNAL;
        }
        String words = Names.words(heading);
        if (TIME.matcher(words).matches() || Clock.perSecond(unit).isPresent()) return Kind.TIME;
        if (heading.equals("#") || INDEX.matcher(words).matches()) return Kind.INDEX;
        boolean note = Names.LABELS.contains(words)
                || Names.REPETITIONS.contains(words)
                || NOTE.matcher(words).matches();
        return note ? Kind.NOTE : Kind.SIGNAL;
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

    /** Gives signals that have no stated rate that of a time column. Adjacent time columns are one clock. */
    private static List<Column> timed(List<Column> columns, Table table, Lines lines) throws IOException {
        if (columns.stream().allMatch(column -> column.kind != Kind.SIGNAL || column.rate.isPresent())) return columns;
        List<Column> timed = new ArrayList<>();
        OptionalDouble rate = OptionalDouble.empty();
        for (Column column : columns) {
            OptionalDouble own = column.kind == Kind.TIME ? column.measure(table, lines) : OptionalDouble.empty();
            if (own.isPresent() && rate.isEmpty()) timed.replaceAll(earlier -> earlier.orAt(own));
            if (own.isPresent()) rate = own;
            timed.add(column.orAt(rate));
        }
        return timed;
    }

    private OptionalDouble measure(Table table, Lines lines) throws IOException {
        OptionalDouble perSecond = content == Content.TEXT ? OptionalDouble.of(1) : perSecond();
        return perSecond.isPresent() ? Clock.rate(table, lines, index, perSecond.getAsDouble()) : perSecond;
    }

    /** For a column of times, how many make a second, if its unit or heading says. */
    OptionalDouble perSecond() {
        OptionalDouble perSecond = Clock.perSecond(unit);
        for (String word : Names.words(heading).split(" |(?<=time)", -1)) {
            if (perSecond.isEmpty() && !heading.equalsIgnoreCase("times")) perSecond = Clock.perSecond(word);
        }
        return perSecond;
    }

    /** Whether it holds times as numbers, and does not say in what unit. */
    boolean isBareTime() {
        return kind == Kind.TIME && content == Content.NUMBERS && perSecond().isEmpty();
    }

    private Column inSeconds() {
        return new Column(index, heading, name, "s", rate, content, kind);
    }

    private Column orAt(OptionalDouble other) {
        return rate.isPresent() ? this : new Column(index, heading, name, unit, other, content, kind);
    }

    boolean isBlank() {
        return heading.isEmpty() && content == Content.NOTHING;
    }

    /** How a message refers to it. */
    String title() {
        return name.isEmpty() ? "column " + (index + 1) : name;
    }
}
