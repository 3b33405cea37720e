package sinew.format.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import sinew.format.common.Clock;
import sinew.format.common.FirstRows;
import sinew.format.common.Heading;
import sinew.format.common.Meaning;
import sinew.format.common.Names;
import sinew.format.common.SignalChoice.Candidate;

/** What the variables and attributes around a table say of its columns: names, units, types and rates. */
record ColumnFacts(Catalog catalog) {
    private static final List<String> NAMES = List.of(
            "channelnames",
            "channellabels",
            "chnames",
            "columns",
            "columnnames",
            "chanlabels",
            "colheaders",
            "description",
            "channels",
            "labels",
            "label",
            "titles",
            "names",
            "header",
            "muscles");
    private static final List<String> UNITS = List.of("unit", "units", "channelunits");
    private static final List<String> TYPES = List.of("sensor", "sensors", "channeltypes", "chtypes");

    /** The names of the columns; none unless there is a text for each place along one of the table's axes. */
    List<String> names(Variable table) {
        int shortest = table.longAxes().length < 2
                ? 1
                : IntStream.of(table.longAxes())
                        .map(axis -> table.shape()[axis])
                        .min()
                        .orElseThrow();
        for (String key : NAMES) {
            List<String> texts = catalog.textsNear(table, key);
            boolean explicit = key.startsWith("channel") || key.startsWith("col") || key.equals("chnames");
            if (explicit ? !texts.isEmpty() : texts.size() == shortest && shortest > 1) return texts;
        }
        return List.of();
    }

    /** Each column with its first values. */
    List<Candidate> describe(List<Series> columns, int rows) throws IOException {
        FirstRows first = firstRows(columns, rows);
        List<Candidate> candidates = new ArrayList<>();
        for (int c = 0; c < columns.size(); ) {
            Grid grid = columns.get(c).grid();
            List<String> units = catalog.textsNear(grid.variable, UNITS);
            List<String> types = catalog.textsNear(grid.variable, TYPES);
            List<OptionalDouble> rates = rates(grid);
            for (; c < columns.size() && columns.get(c).grid().equals(grid); c++) {
                Series column = columns.get(c);
                Heading heading = Heading.of(column.name());
                OptionalDouble rate = rates.get(column.column());
                candidates.add(new Candidate(
                        heading.name(),
                        heading.unit().isEmpty() ? of(units, column) : heading.unit(),
                        rate.isPresent() ? rate : heading.rate(),
                        Names.isEmg(of(types, column)),
                        first.column(c)));
            }
        }
        return candidates;
    }

    private static FirstRows firstRows(List<Series> columns, int rows) throws IOException {
        FirstRows first = new FirstRows(columns.size());
        Columns reader = new Columns(columns);
        double[] values = new double[columns.size()];
        boolean wanted = true;
        for (int row = 0; wanted && row < rows; row++) {
            reader.read(row, values);
            wanted = first.add(values);
        }
        return first;
    }

    /** A list has a text for each column, or one for all. */
    private static String of(List<String> texts, Series column) {
        if (texts.size() == column.grid().columns) return texts.get(column.column());
        return texts.stream().distinct().count() == 1 ? texts.get(0) : "";
    }

    /** Delsys gives each column a rate. */
    private List<OptionalDouble> rates(Grid grid) throws IOException {
        Optional<Variable> each = catalog.near(grid.variable, Catalog.RATES)
                .filter(rates -> rates.isTable() && rates.longAxes().length == 1 && rates.length() == grid.columns);
        OptionalDouble shared = each.isPresent() ? OptionalDouble.empty() : catalog.rateOf(grid.variable);
        Optional<Grid> vector = each.map(rates -> Grid.of(rates, 0));
        List<OptionalDouble> rates = new ArrayList<>();
        for (int c = 0; c < grid.columns; c++) {
            rates.add(vector.isPresent() ? Catalog.validRate(vector.get().at(c, 0)) : shared);
        }
        return rates;
    }

    /** The rate that a clock gives: one of these columns, or a vector of times beside the table. */
    OptionalDouble clockedRate(Grid grid, List<Candidate> columns, Optional<Integer> unnamedClock) throws IOException {
        List<Candidate> clocks = new ArrayList<>(columns.stream()
                .filter(column -> Meaning.of(column.name(), column.unit()) == Meaning.TIME)
                .toList());
        unnamedClock.map(columns::get).ifPresent(clocks::add);
        for (Variable times : catalog.matching(variable -> variable.isVector()
                && variable.length() == grid.rows
                && grid.variable.path().startsWith(variable.parent())
                && variable.meaning() == Meaning.TIME)) {
            double[] values = firstRows(Series.of(Grid.of(times, 0), List.of()), grid.rows)
                    .column(0);
            List<String> unit = catalog.textsAt(times.path() + "@units");
            if (unit.isEmpty()) unit = catalog.textsAt(times.path() + "@unit");
            clocks.add(new Candidate(times.name(), String.join("", unit), OptionalDouble.empty(), false, values));
        }
        return clocks.stream()
                .flatMapToDouble(clock -> Clock.rate(clock.name(), clock.unit(), clock.values()).stream())
                .findFirst();
    }
}
