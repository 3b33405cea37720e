package sinew.format.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.format.common.Clock;
import sinew.format.common.Heading;
import sinew.format.common.Limits;
import sinew.format.common.Meaning;
import sinew.format.common.Names;
import sinew.format.common.SignalChoice;

/** The variables of one file. */
final class Catalog {
    private static final int SHORTEST_UNNAMED_RECORDING = 32;
    private static final Pattern SAMPLING_RATE =
            Pattern.compile("(?:emg)?(?:fs|srate|sfreq|fsamp(?:le)?|sampl(?:e|ing)(?:rate|freq(?:uency)?))(?:hz|emg)?");
    static final List<String> RATES = List.of(
            "rate",
            "fs",
            "sf",
            "srate",
            "sfreq",
            "fsamp",
            "samplerate",
            "samplingrate",
            "samplingfrequency",
            "samplefrequency",
            "samplingfreq",
            "frequency");
    private static final int INTERVAL_DIGITS = 7;

    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Variable> byPath = new HashMap<>();

    void add(Variable variable) {
        variables.add(variable);
        byPath.put(variable.path(), variable);
        Limits.check(variables.size(), Limits.ENTRIES, "variables");
    }

    List<Variable> matching(Predicate<Variable> test) {
        return variables.stream().filter(test).toList();
    }

    /** The variable with that path, or the only one with that name. */
    Optional<Variable> named(String wanted) {
        String path = wanted.startsWith("/") ? wanted.substring(1) : wanted;
        List<Variable> found = matching(variable -> variable.path().equals(path));
        if (found.isEmpty()) found = matching(variable -> variable.name().equalsIgnoreCase(path));
        if (found.size() > 1) {
            throw new BadInputException(
                    Names.quoted(wanted) + " could be any of " + describe(found) + "; give the whole path");
        }
        return found.stream().findFirst();
    }

    /** The variable with the first of those keys among a table's attributes, or beside or above it. */
    Optional<Variable> near(Variable table, List<String> keys) {
        List<Variable> near = matching(variable -> variable.parent().equals(table.path() + "@"));
        List<Variable> around =
                matching(variable -> table.path().startsWith(variable.parent().replace('@', '/'))
                        || variable.parent().equals("@"));
        return first(near, keys)
                .or(() -> first(
                        around.stream()
                                .filter(variable -> variable.parent().equals(table.parent()))
                                .toList(),
                        keys))
                .or(() -> first(around, keys));
    }

    private static Optional<Variable> first(List<Variable> variables, List<String> keys) {
        List<String> own = variables.stream().map(Variable::key).toList();
        return keys.stream().filter(own::contains).findFirst().map(key -> variables.get(own.indexOf(key)));
    }

    List<String> textsNear(Variable table, String... keys) {
        return textsNear(table, List.of(keys));
    }

    List<String> textsAt(String path) {
        Variable variable = byPath.get(path);
        return variable == null ? List.of() : variable.texts().get();
    }

    List<String> textsNear(Variable table, List<String> keys) {
        return near(table, keys).map(variable -> variable.texts().get()).orElse(List.of());
    }

    OptionalDouble numberNear(Variable table, List<String> keys) throws IOException {
        Optional<Variable> variable = near(table, keys);
        return variable.isPresent() ? variable.get().scalar() : OptionalDouble.empty();
    }

    /** From a rate or an interval near the table, or else from the one sampling rate that the file has elsewhere. */
    OptionalDouble rateOf(Variable table) throws IOException {
        Optional<Variable> near = near(table, RATES);
        if (near.isPresent()) return rateIn(near.get());
        // Biopac names the unit of its interval, and Spike2 keeps one in seconds beside each vector of values.
        OptionalDouble perSecond = table.key().equals("values")
                ? OptionalDouble.of(1)
                : Clock.perSecond(String.join("", textsNear(table, "isiunits")));
        OptionalDouble interval = numberNear(table, List.of("isi", "interval"));
        if (perSecond.isPresent()
                && validRate(perSecond.getAsDouble() / interval.orElse(0)).isPresent()) {
            return validRate(Double.parseDouble(
                    Numbers.rounded(perSecond.getAsDouble() / interval.getAsDouble(), INTERVAL_DIGITS)));
        }
        Set<OptionalDouble> stated = new HashSet<>();
        for (Variable other :
                matching(variable -> SAMPLING_RATE.matcher(variable.key()).matches())) {
            if (!belongsToAnother(other, table)) stated.add(rateIn(other));
        }
        return stated.size() == 1 ? stated.iterator().next() : OptionalDouble.empty();
    }

    private boolean belongsToAnother(Variable rate, Variable table) {
        String owner = rate.parent().replace('@', '/');
        return !table.path().startsWith(owner)
                && (Names.isOtherSensor(owner)
                        || signals().stream().anyMatch(signal -> (signal.path() + "/").startsWith(owner)));
    }

    private static OptionalDouble rateIn(Variable variable) throws IOException {
        OptionalDouble number = variable.scalar();
        if (number.isPresent()) return validRate(number.getAsDouble());
        String text = String.join(" ", variable.texts().get()).strip();
        return Heading.hertz(text.endsWith("Hz") ? text : text + " Hz");
    }

    static OptionalDouble validRate(double rate) {
        return rate > 0 && Double.isFinite(rate) ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }

    /** The tables that are long enough to be signals, and are not named as something else. */
    List<Variable> signals() {
        return matching(variable -> variable.isTable()
                && variable.length() >= SHORTEST_UNNAMED_RECORDING
                && !variable.parent().endsWith("@")
                && !Names.LABELS.contains(variable.key())
                && !Names.REPETITIONS.contains(variable.key())
                && variable.meaning() != Meaning.TIME);
    }

    /** The table that is named EMG, or else the only one that can be it. */
    Variable findEmg(List<Variable> taken) {
        List<Variable> tables =
                matching(variable -> variable.isTable() && variable.length() > 1 && !taken.contains(variable));
        List<Variable> signals = signals().stream().filter(tables::contains).toList();
        List<List<Variable>> guesses = List.of(
                tables.stream().filter(variable -> variable.key().equals("emg")).toList(),
                signals.stream()
                        .filter(variable -> Names.isEmg(variable.path()))
                        .toList(),
                signals.stream()
                        .filter(variable -> variable.longAxes().length == 2 && !Names.isOtherSensor(variable.name()))
                        .toList(),
                SignalChoice.narrowed(signals, variable -> variable.meaning() != Meaning.INDEX),
                tables.size() == 1 && variables.size() == 1 ? tables : List.of());
        for (List<Variable> guess : guesses) {
            if (guess.size() == 1) return guess.get(0);
            if (guess.size() > 1) {
                throw new BadInputException("the EMG could be any of " + describe(guess) + ". Choose with --signals");
            }
        }
        throw new BadInputException(
                "it has no recording, which would be a table of samples by channels. It holds " + contents());
    }

    /** What the file holds, the outermost first. */
    String contents() {
        List<Variable> own =
                new ArrayList<>(matching(variable -> !variable.parent().endsWith("@")));
        own.sort((a, b) -> Integer.compare(a.parent().length(), b.parent().length()));
        return own.isEmpty() ? "nothing" : describe(own);
    }

    static String describe(List<Variable> variables) {
        return Names.list(variables.stream().map(Variable::description).toList());
    }
}
