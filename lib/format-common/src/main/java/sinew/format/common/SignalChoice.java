package sinew.format.common;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.Numbers;

/** Chooses the EMG among the signals of a file, which may have several rates. */
public final class SignalChoice {
    /** One signal of the file; {@code emg} if the file says that it is. */
    public record Candidate(String name, OptionalDouble rate, boolean emg) {
        String description() {
            return rate.isPresent() ? name + " (" + Numbers.rounded(rate.getAsDouble(), 7) + " Hz)" : name;
        }
    }

    private SignalChoice() {}

    /** The positions of those wanted; else of those that are EMG; else of all. The rest are named in a warning. */
    public static List<Integer> choose(List<Candidate> all, List<String> wanted, List<String> warnings) {
        List<Integer> every = IntStream.range(0, all.size()).boxed().toList();

        List<Integer> chosen = wanted.isEmpty()
                ? narrowed(every, i -> all.get(i).emg())
                : Names.find(wanted, all.stream().map(Candidate::name).toList(), "signal");
        requireOneRate(chosen.stream().map(all::get).toList());
        if (wanted.isEmpty()) {
            warnLeftOut(
                    every.stream()
                            .filter(i -> !chosen.contains(i))
                            .map(all::get)
                            .toList(),
                    warnings);
        }
        return chosen;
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
        if (!rest.isEmpty()) warnings.add("left out, as not EMG: " + describe(rest) + "; --signals chooses others");
    }

    public static String describe(List<Candidate> signals) {
        return Names.list(signals.stream().map(Candidate::description).toList());
    }
}
