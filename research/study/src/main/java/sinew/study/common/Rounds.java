package sinew.study.common;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import sinew.dataset.Segment;
import sinew.evaluation.SessionData;

/** A session as rounds: round 1 is the first repetition of each label, whatever numbers the files give them. */
public final class Rounds {
    private Rounds() {}

    /** How many repetitions the usual label has. Rest often has many more, and a spoilt recording one fewer. */
    public static int count(SessionData session) {
        int[] counts =
                numbers(session).values().stream().mapToInt(List::size).sorted().toArray();
        return counts.length == 0 ? 0 : counts[(counts.length - 1) / 2];
    }

    public static int fewest(List<SessionData> sessions) {
        return sessions.stream().mapToInt(Rounds::count).min().orElse(0);
    }

    public static SessionData first(SessionData session, int rounds) {
        return where(session, round -> round <= rounds);
    }

    public static SessionData after(SessionData session, int rounds) {
        return where(session, round -> round > rounds);
    }

    /** Rounds count from 1. */
    public static SessionData where(SessionData session, IntPredicate wanted) {
        Map<String, List<String>> numbers = numbers(session);
        return session.where(segment ->
                wanted.test(numbers.getOrDefault(segment.label(), List.of()).indexOf(segment.number()) + 1));
    }

    private static Map<String, List<String>> numbers(SessionData session) {
        return session.segments().stream()
                .collect(Collectors.groupingBy(
                        Segment::label,
                        Collectors.collectingAndThen(
                                Collectors.toList(), segments -> new SessionData(session.name(), segments).numbers())));
    }
}
