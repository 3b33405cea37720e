package sinew.study.lab;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import sinew.dataset.Trial;
import sinew.evaluation.Session;

/** A session as rounds: round 1 is the first repetition of each label, whatever numbers the files give them. */
public final class Rounds {
    private Rounds() {}

    /** How many repetitions the usual label has. Rest often has many more, and a spoilt recording one fewer. */
    public static int count(Session session) {
        int[] counts =
                numbers(session).values().stream().mapToInt(List::size).sorted().toArray();
        return counts.length == 0 ? 0 : counts[(counts.length - 1) / 2];
    }

    public static int fewest(List<Session> sessions) {
        return sessions.stream().mapToInt(Rounds::count).min().orElse(0);
    }

    public static Session first(Session session, int rounds) {
        return where(session, round -> round <= rounds);
    }

    public static Session after(Session session, int rounds) {
        return where(session, round -> round > rounds);
    }

    /** Rounds count from 1. */
    public static Session where(Session session, IntPredicate wanted) {
        Map<String, List<String>> numbers = numbers(session);
        return session.where(trial ->
                wanted.test(numbers.getOrDefault(trial.label(), List.of()).indexOf(trial.number()) + 1));
    }

    private static Map<String, List<String>> numbers(Session session) {
        return session.trials().stream()
                .collect(Collectors.groupingBy(
                        Trial::label,
                        Collectors.collectingAndThen(
                                Collectors.toList(), trials -> new Session(session.name(), trials).numbers())));
    }
}
