package sinew.recording.day;

import java.util.List;
import java.util.function.Predicate;
import sinew.recording.clock.Period;

/** The episodes of a day, or of any other period, in the order in which they were recorded. */
public record Day(List<Episode> episodes) {
    /** Wear and holds are cut to the period. A movement belongs whole to the period in which it began. */
    public Day during(Period period) {
        return new Day(episodes.stream()
                .filter(one -> lasts(one) ? one.period().overlaps(period) : period.contains(one.time()))
                .map(one -> lasts(one) ? one.during(one.period().within(period)) : one)
                .toList());
    }

    private static boolean lasts(Episode episode) {
        return episode.fact() instanceof Fact.Worn || episode.fact() instanceof Fact.Held;
    }

    public List<Episode> worn() {
        return having(Fact.Worn.class::isInstance);
    }

    public List<Episode> movements() {
        return having(Fact.Moved.class::isInstance);
    }

    public List<Episode> holds() {
        return having(fact -> fact instanceof Fact.Held held && !held.fault());
    }

    public List<Episode> faults() {
        return having(fact -> fact instanceof Fact.Held held && held.fault());
    }

    public List<Episode> drift() {
        return having(Fact.Drifted.class::isInstance);
    }

    public List<Episode> notes() {
        return having(Fact.Noted.class::isInstance);
    }

    private List<Episode> having(Predicate<Fact> wanted) {
        return episodes.stream().filter(one -> wanted.test(one.fact())).toList();
    }

    static double seconds(List<Episode> some) {
        return some.stream().mapToLong(one -> one.period().to() - one.time()).sum() / 1000.0;
    }
}
