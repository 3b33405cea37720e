package sinew.format.text;

import static sinew.format.common.SignalChoice.narrowed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import sinew.api.BadInputException;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.format.common.Names;
import sinew.format.common.SignalChoice;
import sinew.format.common.SignalChoice.Candidate;
import sinew.format.common.Units;
import sinew.format.text.Column.Kind;
import sinew.format.text.Table.Content;

/** Which columns are the channels, the label, the repetition and the targets. */
final class ColumnRoles {
    final List<Column> columns;
    final Optional<Column> label;
    final Optional<Column> repetition;
    final List<Column> targets;
    final List<Column> channels;
    final Units units;
    final List<String> warnings = new ArrayList<>();

    ColumnRoles(List<Column> columns, ReadOptions options) {
        this.columns = columns;
        label = options.labelColumn()
                .map(wanted -> columns.get(Names.findOne(spelled(wanted), names(columns), "column")))
                .or(() -> named(Names.LABELS));
        repetition = named(Names.REPETITIONS).filter(column -> !label.equals(Optional.of(column)));
        targets = find(options.targets());
        channels = options.signals().isEmpty() ? findChannels() : find(options.signals());
        SignalChoice.requireOneRate(candidates(channels));
        units = Units.shared(channels.stream().map(Column::unit).toList());
        Optional<Column> time = first(column -> column.kind() == Kind.TIME);
        if (rate().isEmpty() && time.isPresent()) {
            warnings.add("the column " + Names.quoted(time.get().heading()) + " gives no rate, since "
                    + (time.get().isBareTime()
                            ? "it names no unit; head it 'time (s)' or 'time (ms)', or the rate must come from --rate"
                            : "its times are irregular or unreadable; the rate must come from --rate"));
        }
    }

    Header header() {
        return new Header(names(channels), rate(), units.name(), label.isPresent(), names(targets));
    }

    private OptionalDouble rate() {
        return channels.get(0).rate();
    }

    /** The column of times that belongs to the channels, if their rate and its unit are known. */
    Optional<Column> clock() {
        return first(column -> column.kind() == Kind.TIME
                && column.perSecond().isPresent()
                && rate().isPresent()
                && column.rate().equals(rate()));
    }

    private Optional<Column> first(Predicate<Column> test) {
        return columns.stream().filter(test).findFirst();
    }

    private Optional<Column> named(List<String> preferred) {
        return preferred.stream()
                .flatMap(name ->
                        first(column -> column.kind() == Kind.NOTE
                                        && Names.words(column.name()).equals(name))
                                .stream())
                .findFirst();
    }

    private List<Column> find(List<String> wanted) {
        return Names.find(wanted.stream().map(this::spelled).toList(), names(columns), "column").stream()
                .map(columns::get)
                .toList();
    }

    /** Users may give a heading with its unit. */
    private String spelled(String wanted) {
        return first(column -> column.heading().equalsIgnoreCase(wanted))
                .map(Column::name)
                .orElse(wanted);
    }

    private List<Column> findChannels() {
        List<Column> free = new ArrayList<>(columns);
        free.removeAll(targets);
        label.ifPresent(free::remove);
        repetition.ifPresent(free::remove);
        free.removeIf(column -> column.isBlank() || column.kind() == Kind.TIME || column.kind() == Kind.INDEX);
        List<Column> signals = free.stream().filter(ColumnRoles::isSignal).toList();
        if (signals.isEmpty()) {
            throw new BadInputException("none of its columns is left as a signal: "
                    + Names.list(columns.stream().map(Column::title).toList()) + ". Choose with --signals");
        }
        List<Column> chosen = narrowed(signals, column -> !Names.isOtherSensor(column.name()));
        if (chosen.stream().anyMatch(ColumnRoles::isVoltage)) {
            chosen = narrowed(
                    chosen, column -> isVoltage(column) || column.unit().isEmpty());
        }
        if (chosen.stream().map(Column::rate).distinct().count() > 1) {
            chosen = narrowed(chosen, column -> Names.isEmg(column.name()));
        }
        free.removeAll(chosen);
        SignalChoice.warnLeftOut(candidates(free), warnings);
        return chosen;
    }

    /** A channel that is blank at first is still a channel, so that those after it keep their places. */
    private static boolean isSignal(Column column) {
        if (column.kind() != Kind.SIGNAL) return false;
        return column.content() == Content.NUMBERS
                || Names.isEmg(column.name())
                || isVoltage(column)
                || (column.content() == Content.NOTHING
                        && Character.isDigit(
                                column.title().charAt(column.title().length() - 1)));
    }

    private static boolean isVoltage(Column column) {
        return !Units.voltage(column.unit()).isEmpty();
    }

    private static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    private static List<Candidate> candidates(List<Column> columns) {
        return columns.stream()
                .map(column -> new Candidate(column.title(), column.rate(), false))
                .toList();
    }
}
