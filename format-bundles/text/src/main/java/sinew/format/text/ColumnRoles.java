package sinew.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.format.common.Meaning;
import sinew.format.common.Names;
import sinew.format.common.SignalChoice;
import sinew.format.common.Units;
import sinew.format.text.Table.Content;

/** Which columns are the channels, the label, the repetition and the targets. */
final class ColumnRoles {
    final List<Column> columns;
    final Optional<Column> label;
    final Optional<Column> repetition;
    final List<Column> targets;
    final SignalChoice choice;
    final List<Column> channels;
    final Units units;
    final List<String> warnings = new ArrayList<>();

    ColumnRoles(List<Column> untimed, ReadOptions options) {
        List<Integer> targeted = Names.find(spelled(untimed, options.targets()), names(untimed), "column");
        columns = Column.timed(untimed, targeted);
        targets = targeted.stream().map(columns::get).toList();
        label = options.labelColumn()
                .map(wanted -> columns.get(Names.findOne(spelled(columns, wanted), names(columns), "column")))
                .or(() -> named(Names.LABELS).filter(any -> !options.anyQuantity()));
        repetition = named(Names.REPETITIONS).filter(column -> !label.equals(Optional.of(column)));
        List<Column> free = new ArrayList<>(columns);
        free.removeAll(targets);
        label.ifPresent(free::remove);
        repetition.ifPresent(free::remove);
        List<Integer> numbered = NumberedColumns.among(free);
        free.removeIf(column -> column.isBlank() || marksRows(column) || column.holdsRate());
        boolean[] signals = new boolean[columns.size()];
        free.forEach(column -> signals[column.index()] = mayBeSignal(column));
        choice = SignalChoice.among(
                columns.stream().map(Column::signal).toList(),
                index -> signals[index],
                numbered,
                options.withSignals(spelled(columns, options.signals())),
                "column");
        channels = choice.chosen().stream().map(columns::get).toList();
        units = Units.shared(
                channels.stream().map(column -> column.signal().unit()).toList());
        warnings.addAll(choice.warnings());
        free.removeIf(column -> signals[column.index()] || column.meaning() == Meaning.TIME);
        if (!free.isEmpty() && options.signals().isEmpty()) {
            warnings.add("left out, as not numbers: "
                    + Names.list(free.stream().map(ColumnRoles::title).toList()));
        }
        if (rate().isEmpty() && !options.anyQuantity()) {
            first(column -> column.meaning() == Meaning.TIME).ifPresent(this::explainMissingRate);
        }
    }

    private void explainMissingRate(Column time) {
        warnings.add("the column " + Names.quoted(title(time)) + " gives no rate, since "
                + (time.perSecond().isEmpty()
                        ? "it names no unit; head it 'time (s)' or 'time (ms)', or the rate must come from --rate"
                        : "its times are irregular or unreadable; the rate must come from --rate"));
    }

    Header header() {
        return new Header(names(channels), rate(), units.name(), label.isPresent(), names(targets));
    }

    private OptionalDouble rate() {
        return choice.rate();
    }

    /** The column of times that belongs to the channels, if their rate and its unit are known. */
    Optional<Column> clock() {
        return first(column -> column.meaning() == Meaning.TIME
                && column.perSecond().isPresent()
                && rate().isPresent()
                && column.rate().equals(rate()));
    }

    /** Whether a faster signal makes the table longer than the channels are. */
    boolean isPadded() {
        return columns.stream().anyMatch(column -> column.rate().orElse(0) > rate().orElse(Double.MAX_VALUE));
    }

    private Optional<Column> first(Predicate<Column> test) {
        return columns.stream().filter(test).findFirst();
    }

    private Optional<Column> named(List<String> preferred) {
        return preferred.stream()
                .flatMap(name ->
                        first(column -> column.meaning() == Meaning.NOTE
                                        && Names.words(column.name()).equals(name))
                                .stream())
                .findFirst();
    }

    private static List<String> spelled(List<Column> columns, List<String> wanted) {
        return wanted.stream().map(one -> spelled(columns, one)).toList();
    }

    /** Users may give a heading with its unit. */
    private static String spelled(List<Column> columns, String wanted) {
        return columns.stream()
                .filter(column -> column.heading().equalsIgnoreCase(wanted))
                .findFirst()
                .map(Column::name)
                .orElse(wanted);
    }

    /** The row numbers of pandas and R have no name, and a time of day is no number. */
    private static boolean marksRows(Column column) {
        return column.heading().isEmpty() && (column.meaning() == Meaning.INDEX || column.meaning() == Meaning.TIME);
    }

    /** A channel that is blank at first is still a channel, so that those after it keep their places. */
    private static boolean mayBeSignal(Column column) {
        String title = title(column);
        return column.content() == Content.NUMBERS
                || column.meaning() == Meaning.EMG
                || (!column.heading().isEmpty()
                        && !Units.voltage(column.signal().unit()).isEmpty()
                        && (column.content() == Content.NOTHING
                                || !column.heading().equals(column.name())))
                || (column.content() == Content.NOTHING && Character.isDigit(title.charAt(title.length() - 1)));
    }

    private static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    private static String title(Column column) {
        return column.name().isEmpty() ? "column " + (column.index() + 1) : column.name();
    }
}
