package sinew.format.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.format.common.Course;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.common.SignalChoice;
import sinew.format.common.SignalChoice.Candidate;
import sinew.format.common.Units;

/** Makes a recording of a table of EMG and of the labels, repetitions and targets in it or beside it. */
final class TableReader {
    /** NinaPro's vectors are a sample or two off. Much more than that, and they belong to something else. */
    private static final int MOST_ROWS_OFF = 100;

    private static final int ROWS_PER_ROW_OFF = 50;

    private static final int MOST_VECTORS = 1024;

    private final Catalog catalog;
    private final ColumnFacts facts;
    private final ReadOptions options;
    private final Variable table;
    private final Grid grid;
    private final List<Series> columns;
    private final List<Variable> used = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Series> notChannels = new ArrayList<>();
    private int count;
    private boolean labelled;
    private Marks labels = Marks.NONE;
    private Marks repetitions = Marks.NONE;

    TableReader(Catalog catalog, ReadOptions options) {
        this.catalog = catalog;
        this.options = options;
        facts = new ColumnFacts(catalog);
        List<Variable> taken = variables(Stream.concat(options.targets().stream(), options.labelColumn().stream()));
        List<Variable> asked = variables(options.signals().stream());
        List<Variable> free = catalog.signals().stream()
                .filter(signal -> !taken.contains(signal))
                .toList();
        List<Variable> vectors =
                asked.isEmpty() ? new ChannelVariables(catalog).find(free, options.anyQuantity()) : List.of();
        table = Stream.concat(asked.stream(), vectors.stream()).findFirst().orElseGet(() -> catalog.findEmg(taken));
        boolean oneOfSeveral = table.isVector() && asked.size() + vectors.size() > 1;
        List<String> names = oneOfSeveral ? List.of(new ChannelVariables(catalog).name(table)) : facts.names(table);
        grid = Grid.of(table, oneOfSeveral ? 0 : names.size());
        columns = new ArrayList<>(Series.of(grid, names));
        count = grid.rows;
        used.add(table);
        Limits.check(vectors.size(), MOST_VECTORS, "variables for channels");
        vectors.stream().skip(1).map(this::beside).forEach(columns::addAll);
    }

    private List<Variable> variables(Stream<String> names) {
        return names.flatMap(name -> catalog.named(name).stream()).toList();
    }

    Frames read(String fileName) throws IOException {
        if (grid.isTransposed()) warnings.add(table.description() + " was read as channels by samples");
        findLabels(fileName);
        List<Series> targets = find(options.targets());
        notChannels.addAll(targets);
        List<Series> offered = new ArrayList<>(options.signals().isEmpty() ? columns : find(options.signals()));
        if (notChannels.containsAll(offered)) {
            throw new BadInputException("no column of " + table.description() + " is left as a signal");
        }
        if (!options.signals().isEmpty()) offered.removeAll(notChannels);
        List<Candidate> described = facts.describe(offered, count);
        List<String> every = options.signals().isEmpty() ? List.of() : List.of("1-" + offered.size());
        IntPredicate free = i -> !notChannels.contains(offered.get(i));
        List<Integer> numbered =
                IntStream.range(0, offered.size()).filter(free).boxed().toList();
        SignalChoice choice = SignalChoice.among(described, free, numbered, options.withSignals(every), "column");
        warnings.addAll(choice.warnings());
        warnOfOtherVariables();
        List<Candidate> chosen = choice.chosen().stream().map(described::get).toList();
        Units units = Units.shared(chosen.stream().map(Candidate::unit).toList());
        Header header = new Header(
                chosen.stream().map(Candidate::name).toList(),
                choice.rate().isPresent() ? choice.rate() : clockedRate(described, choice),
                units.name(),
                labelled,
                Series.names(targets));
        Columns channels =
                new Columns(choice.chosen().stream().map(offered::get).toList(), units.factors());
        return new Frames(
                header, count, channels, new Columns(targets), labels, repetitions, warnings, choice::signalsFor);
    }

    /** The table's clock counts even if {@code --signals} has left it out. */
    private OptionalDouble clockedRate(List<Candidate> described, SignalChoice choice) throws IOException {
        if (options.signals().isEmpty()) return facts.clockedRate(grid, described, choice.clock());
        List<Candidate> all = facts.describe(columns, count);
        Optional<Integer> clock = IntStream.range(0, all.size())
                .filter(i -> all.size() > 1 && Course.of(all.get(i).values()) == Course.CLOCK)
                .filter(i -> described.stream()
                        .noneMatch(one -> Arrays.equals(one.values(), all.get(i).values())))
                .boxed()
                .findFirst();
        return facts.clockedRate(grid, all, clock);
    }

    private void warnOfOtherVariables() {
        List<Variable> rest = catalog.signals().stream()
                .filter(variable -> !used.contains(variable))
                .toList();
        if (!rest.isEmpty() && options.signals().isEmpty()) {
            warnings.add("left out: " + Catalog.describe(rest) + "; --signals or --targets takes them");
        }
    }

    private void findLabels(String fileName) throws IOException {
        Optional<String> wanted = options.labelColumn();
        Optional<Variable> variable = wanted.isPresent()
                ? catalog.named(wanted.get())
                : catalog.near(table, Names.LABELS).filter(this::marksRows);
        Series last = columns.get(columns.size() - 1);
        boolean delta = variable.isEmpty() && Delta.matches(last, fileName);
        Optional<Series> column = Optional.empty();
        if (variable.isEmpty()) {
            column = wanted.isPresent() ? Optional.of(one(wanted.get())) : delta ? Optional.of(last) : namedLabel();
        }
        column.ifPresent(notChannels::add);
        labelled = variable.isPresent() || column.isPresent();
        if (variable.isPresent()) labels = marks(variable.get());
        else if (column.isPresent()) labels = Marks.of(column.get(), List.of());

        // NinaPro numbers the repetitions of its cues and those of its corrected labels separately.
        boolean cues = variable.filter(label -> label.key().equals("stimulus")).isPresent();
        Optional<Variable> numbering = catalog.near(table, cues ? List.of("repetition") : Names.REPETITIONS)
                .filter(this::marksRows);
        if (numbering.isPresent()) repetitions = marks(numbering.get());
        else if (delta && column.equals(Optional.of(last))) repetitions = new Delta(last);
    }

    private Optional<Series> namedLabel() {
        return columns.stream()
                .filter(column -> Names.LABELS.contains(Names.words(column.name())))
                .findFirst();
    }

    /** Tells a vector with a mark for each row from a setting or a list of classes that has the same name. */
    private boolean marksRows(Variable variable) {
        int length =
                variable.isTable() ? variable.length() : variable.texts().get().size();
        return variable.longAxes().length <= 1 && length > grid.rows / 2;
    }

    private Marks marks(Variable variable) {
        List<String> texts = variable.texts().get();
        if (!texts.isEmpty()) {
            fit(variable, texts.size());
            return texts::get;
        }
        List<Series> series = beside(variable);
        if (series.size() > 1)
            throw new BadInputException(variable.description() + " must have one value for each sample");
        return Marks.of(series.get(0), catalog.textsNear(table, variable.key() + "texts"));
    }

    /** Whole variables, and columns of the table. */
    private List<Series> find(List<String> wanted) {
        List<Series> found = new ArrayList<>();
        for (String name : wanted) {
            Optional<Variable> variable = catalog.named(name);
            if (variable.isEmpty()) found.addAll(columns(name));
            else if (!variable.get().equals(table)) found.addAll(beside(variable.get()));
            else if (variables(wanted.stream()).size() == wanted.size()) found.addAll(columns);
        }
        return found;
    }

    private Series one(String wanted) {
        List<Series> found = columns(wanted);
        if (found.size() > 1) throw new BadInputException("the label must be one column, not " + Names.quoted(wanted));
        return found.get(0);
    }

    private List<Series> columns(String wanted) {
        try {
            return Names.find(List.of(wanted), Series.names(columns), "column").stream()
                    .map(columns::get)
                    .toList();
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ". Its variables are " + catalog.contents(), e);
        }
    }

    private List<Series> beside(Variable variable) {
        Grid other = Grid.of(variable, 0);
        fit(variable, other.rows);
        List<String> names = catalog.textsNear(table, variable.key() + "names");
        if (names.size() == other.columns) return Series.of(other, names);
        return Series.of(
                other,
                IntStream.rangeClosed(1, other.columns)
                        .mapToObj(number -> other.columns == 1
                                ? new ChannelVariables(catalog).name(variable)
                                : variable.name() + number)
                        .toList());
    }

    private void fit(Variable variable, int rows) {
        used.add(variable);
        if (rows == grid.rows) return;
        String difference = variable.path() + " has " + Numbers.count(rows, "sample") + " and " + table.path() + " has "
                + grid.rows;
        if (Math.abs(rows - grid.rows) > Math.min(MOST_ROWS_OFF, 2 + grid.rows / ROWS_PER_ROW_OFF)) {
            throw new BadInputException(difference + ", so they do not belong together");
        }
        warnings.add(difference + "; the longer was cut at its end");
        count = Math.min(count, rows);
    }
}
