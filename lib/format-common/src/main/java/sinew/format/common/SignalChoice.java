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
    private final List<Integer> used;
    private final Map<Integer, Reason> leftOut;
    private final List<String> warnings = new ArrayList<>();

    /** Of the chosen, those that {@code --channels} picks are used, and only they need share a rate. */
    private SignalChoice(
            List<Candidate> all, List<Integer> chosen, List<Integer> channels, Map<Integer, Reason> leftOut) {
        this.all = all;
        this.chosen = chosen;
        this.leftOut = leftOut;
        List<Integer> picked = channels.stream()
                .filter(number -> number >= 1 && number <= chosen.size())
                .map(number -> chosen.get(number - 1))
                .toList();
        used = picked.isEmpty() ? chosen : picked;
        requireOneRate(used.stream().map(this::titled).toList());
    }

    /**
     * Those that the options name; or else, of the {@code free} positions, all that may be EMG. Labels and targets are
     * not free.
     */
    public static SignalChoice among(List<Candidate> all, IntPredicate free, ReadOptions options, String kind) {
        return among(all, free, List.of(), options, kind);
    }

    /**
     * The same for a format of release 0.1.0. If the options pick channels by number, all the numbered are chosen.
     *
     * @param numbered the positions that 0.1.0 took, which {@code --channels} still counts; none if it refused the file
     */
    public static SignalChoice among(
            List<Candidate> all, IntPredicate free, List<Integer> numbered, ReadOptions options, String kind) {
        if (!options.signals().isEmpty()) {
            List<String> names = all.stream().map(Candidate::name).toList();
            return new SignalChoice(all, Names.find(options.signals(), names, kind), List.of(), Map.of());
        }
        Sorting sorting = new Sorting(
                all, IntStream.range(0, all.size()).filter(free).boxed().toList(), options.anyQuantity());
        boolean byNumber = !options.channels().isEmpty() && !numbered.isEmpty();
        if (sorting.kept().isEmpty() && !byNumber) {
            throw new BadInputException("none of its " + kind + "s is left as a signal: "
                    + Names.list(IntStream.range(0, all.size())
                            .mapToObj(i -> title(all, i))
                            .toList())
                    + ". Choose with --signals");
        }
        SignalChoice choice = byNumber
                ? new SignalChoice(all, numbered, options.channels(), sorting.leftOut())
                : new SignalChoice(all, sorting.kept(), List.of(), sorting.leftOut());
        choice.explain(options.anyQuantity());
        if (options.anyQuantity()) return choice;
        if (byNumber) choice.warnOfPicks(sorting.kept());
        else choice.tellNumbers(numbered);
        choice.doubt(sorting);
        return choice;
    }

    /** The same for a file that has nothing but signals. What is to be said of the choice goes to the warnings. */
    public static List<Integer> choose(List<Candidate> all, List<Integer> channels, List<String> warnings) {
        SignalChoice choice = among(
                all, any -> true, markedOrAll(all, any -> true), ReadOptions.NONE.withChannels(channels), "signal");
        warnings.addAll(choice.warnings);
        return choice.chosen;
    }

    /** What 0.1.0 took of a file that states types: the free signals that are marked as EMG, or all, at one rate. */
    public static List<Integer> markedOrAll(List<Candidate> all, IntPredicate free) {
        List<Integer> taken = narrowed(
                IntStream.range(0, all.size()).filter(free).boxed().toList(),
                i -> all.get(i).emg());
        return taken.stream().map(i -> all.get(i).rate()).distinct().count() > 1 ? List.of() : taken;
    }

    /** The rate of the channels that are used. */
    public OptionalDouble rate() {
        return all.get(used.get(0)).rate();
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
                .filter(entry -> entry.getValue() != Reason.ROW_MARK && !chosen.contains(entry.getKey()))
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, TreeMap::new, Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                .entrySet()
                .stream()
                .map(group -> listed(group.getValue()) + " [" + group.getKey().words + "]")
                .collect(Collectors.joining("; "));
        if (!reasons.isEmpty()) warnings.add(anyQuantity ? "left out: " + reasons : LEFT_OUT + reasons + OVERRIDE);
    }

    private void warnOfPicks(List<Integer> emg) {
        List<Integer> others = used.stream().filter(i -> !emg.contains(i)).toList();
        if (!others.isEmpty()) warnings.add("--channels takes what does not look like EMG: " + listed(others));
    }

    /** Where {@code --channels} does not count just the chosen from 1, says how it counts them. */
    private void tellNumbers(List<Integer> numbered) {
        int[] places = chosen.stream().mapToInt(numbered::indexOf).toArray();
        if (numbered.isEmpty() || IntStream.range(0, places.length).allMatch(i -> places[i] == i)) return;
        List<Integer> uncounted =
                chosen.stream().filter(i -> !numbered.contains(i)).toList();
        if (uncounted.isEmpty()) {
            warnings.add("--channels also counts what is not EMG: to it, the channels are " + ranges(places));
        } else {
            warnings.add("--channels does not count " + listed(uncounted) + "; choose with --signals instead");
        }
    }

    private void doubt(Sorting sorting) {
        List<Integer> doubted =
                sorting.doubted().stream().filter(used::contains).toList();
        if (doubted.isEmpty()) return;
        boolean labels =
                doubted.size() == 1 && Set.of(Course.FLAT, Course.STEPS).contains(sorting.course(doubted.get(0)));
        warnings.add("taken as EMG, though it may be something else: " + listed(doubted) + "; choose with --signals"
                + (labels ? ", or give --label-column " + (doubted.get(0) + 1) + " if it holds labels" : ""));
    }

    /** Rates are shown where they are part of the reason. */
    private String listed(List<Integer> positions) {
        OptionalDouble rate = rate();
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
