package sinew.format.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.format.ReadOptions;
import sinew.format.common.Sorting.Reason;

/** The EMG among the columns or signals of a file. Every format chooses here, so that all choose alike. */
public final class SignalChoice {
    /**
     * One column or signal, with as much as the file says of it.
     *
     * @param unit as the file spells it; empty if it does not
     * @param emg true if the file states its type as EMG; the others are then left out
     * @param values its first ones, as {@link FirstRows} gathers them; none if they are not at hand
     */
    public record Candidate(String name, String unit, OptionalDouble rate, boolean emg, double[] values) {
        public Candidate(String name, OptionalDouble rate, boolean emg) {
            this(name, "", rate, emg, new double[0]);
        }

        String description() {
            return rate.isPresent() ? name + " (" + Numbers.rounded(rate.getAsDouble(), 7) + " Hz)" : name;
        }
    }

    private static final String LEFT_OUT = "left out, as not EMG: ";
    private static final String OVERRIDE = "; --signals chooses others";

    private final List<Candidate> all;
    private final List<Integer> chosen;
    private final Map<Integer, Reason> leftOut;
    private final List<String> warnings = new ArrayList<>();

    private SignalChoice(List<Candidate> all, List<Integer> chosen, Map<Integer, Reason> leftOut) {
        this.all = all;
        this.chosen = chosen;
        this.leftOut = leftOut;
        requireOneRate(chosen.stream().map(this::titled).toList());
    }

    /**
     * Those that the options name; or else, of the {@code free} positions, all that may be EMG. Labels and targets are
     * not free.
     */
    public static SignalChoice among(List<Candidate> all, IntPredicate free, ReadOptions options, String kind) {
        if (!options.signals().isEmpty()) {
            List<String> names = all.stream().map(Candidate::name).toList();
            return new SignalChoice(all, Names.find(options.signals(), names, kind), Map.of());
        }
        Sorting sorting = new Sorting(
                all, IntStream.range(0, all.size()).filter(free).boxed().toList(), options.anyQuantity());
        if (sorting.kept().isEmpty()) {
            throw new BadInputException("none of its " + kind + "s is left as a signal: "
                    + Names.list(IntStream.range(0, all.size())
                            .mapToObj(i -> title(all, i))
                            .toList())
                    + ". Choose with --signals");
        }
        SignalChoice choice = new SignalChoice(all, sorting.kept(), sorting.leftOut());
        choice.explain(options.anyQuantity());
        if (!options.anyQuantity()) choice.doubt(sorting);
        return choice;
    }

    /** The same for a file that has nothing but signals. What is to be said of the choice goes to the warnings. */
    public static List<Integer> choose(List<Candidate> all, List<String> wanted, List<String> warnings) {
        SignalChoice choice = among(all, any -> true, new ReadOptions(Optional.empty(), List.of(), wanted), "signal");
        warnings.addAll(choice.warnings);
        return choice.chosen;
    }

    /** Positions, from 0. There is at least one. */
    public List<Integer> chosen() {
        return chosen;
    }

    /** What was left out and why, and what was kept in doubt. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The column without a telling name that was left out as a clock, if one was. */
    public Optional<Integer> clock() {
        return leftOut.keySet().stream()
                .filter(i -> Course.of(all.get(i).values()) == Course.CLOCK)
                .findFirst();
    }

    /** The {@code --signals} of a less careful choice with so many channels, such as release 0.1.0 made. */
    public Optional<String> signalsFor(int channels) {
        List<IntPredicate> takenBack = List.of(
                i -> leftOut.get(i) != Reason.ROW_MARK && !wasAlwaysLeftOut(i),
                i -> leftOut.get(i) != Reason.ROW_MARK,
                i -> true);
        return takenBack.stream()
                .map(test -> IntStream.range(0, all.size())
                        .filter(i -> chosen.contains(i) || (leftOut.containsKey(i) && test.test(i)))
                        .toArray())
                .filter(positions -> positions.length == channels && channels != chosen.size())
                .findFirst()
                .map(SignalChoice::ranges);
    }

    private boolean wasAlwaysLeftOut(int position) {
        Reason reason = leftOut.get(position);
        return reason == Reason.NOTE
                || reason == Reason.TYPE
                || reason == Reason.RATE
                || Names.isOtherSensor(all.get(position).name());
    }

    private static String ranges(int[] positions) {
        List<String> ranges = new ArrayList<>();
        for (int first = 0, last = 0; last < positions.length; last++) {
            if (last + 1 < positions.length && positions[last + 1] == positions[last] + 1) continue;
            ranges.add((positions[first] + 1) + (last > first ? "-" + (positions[last] + 1) : ""));
            first = last + 1;
        }
        return String.join(",", ranges);
    }

    private void explain(boolean anyQuantity) {
        String reasons = leftOut.entrySet().stream()
                .filter(entry -> entry.getValue() != Reason.ROW_MARK)
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, TreeMap::new, Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                .entrySet()
                .stream()
                .map(group -> listed(group.getValue()) + " [" + group.getKey().words + "]")
                .collect(Collectors.joining("; "));
        if (!reasons.isEmpty()) warnings.add(anyQuantity ? "left out: " + reasons : LEFT_OUT + reasons + OVERRIDE);
    }

    private void doubt(Sorting sorting) {
        List<Integer> doubted = sorting.doubted();
        if (doubted.isEmpty()) return;
        boolean labels =
                doubted.size() == 1 && Set.of(Course.FLAT, Course.STEPS).contains(sorting.course(doubted.get(0)));
        warnings.add("taken as EMG, though it may be something else: " + listed(doubted) + "; choose with --signals"
                + (labels ? ", or give --label-column " + (doubted.get(0) + 1) + " if it holds labels" : ""));
    }

    /** Rates are shown where they are part of the reason. */
    private String listed(List<Integer> positions) {
        OptionalDouble rate = all.get(chosen.get(0)).rate();
        if (positions.size() > 1
                && positions.stream().allMatch(i -> all.get(i).name().isEmpty())) {
            return "columns " + ranges(positions.stream().mapToInt(i -> i).toArray());
        }
        return Names.list(positions.stream()
                .map(this::titled)
                .map(one -> one.rate().equals(rate) ? one.name() : one.description())
                .toList());
    }

    private Candidate titled(int position) {
        return new Candidate(title(all, position), all.get(position).rate(), false);
    }

    private static String title(List<Candidate> all, int position) {
        String name = all.get(position).name();
        return name.isEmpty() ? "column " + (position + 1) : name;
    }

    /** Those that pass, or all if none does. */
    public static <T> List<T> narrowed(List<T> all, Predicate<T> test) {
        List<T> passing = all.stream().filter(test).toList();
        return passing.isEmpty() ? all : passing;
    }

    public static void requireOneRate(List<Candidate> chosen) {
        if (chosen.stream().map(Candidate::rate).distinct().count() > 1) {
            throw new BadInputException(
                    "its signals have different rates: " + describe(chosen) + ". Choose among them with --signals");
        }
    }

    public static void warnLeftOut(List<Candidate> rest, List<String> warnings) {
        if (!rest.isEmpty()) warnings.add(LEFT_OUT + describe(rest) + OVERRIDE);
    }

    public static String describe(List<Candidate> signals) {
        return Names.list(signals.stream().map(Candidate::description).toList());
    }
}
