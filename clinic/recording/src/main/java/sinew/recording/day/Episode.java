package sinew.recording.day;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sinew.recording.clock.Period;

/**
 * A fact, with its time on the clock and its place in a recording.
 *
 * @param sample the session's count of samples at its first decision
 * @param rate how many of those make a second
 */
public record Episode(Fact fact, Period period, Path recording, long sample, double rate) {
    /** A joint that stops for no longer than this is still in the same movement. */
    static final long PAUSE_MILLIS = 500;

    /** Two recordings of one session agree this well on what the clock showed at a sample. */
    private static final long SAME_SESSION_MILLIS = 2000;

    /** Of the time between two samples, this much may have gone on lost signal. */
    private static final double LOST_SHARE = 0.05;

    public long time() {
        return period.from();
    }

    Episode during(Period part) {
        return new Episode(fact, part, recording, sample, rate);
    }

    /** In the same order, with one episode for what two recordings both have, or each have a part of. */
    static List<Episode> joined(List<Episode> parts) {
        List<@Nullable Episode> kept = new ArrayList<>(parts);
        Map<String, Integer> latest = new HashMap<>();
        List<Integer> byTime = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> parts.get(i).time()))
                .toList();
        for (int i : byTime) {
            Episode next = parts.get(i);
            String subject = next.fact.subject();
            Integer place = latest.get(subject);
            Episode before = place == null ? null : kept.get(place);
            if (place != null && before != null && before.goesOnIn(next)) {
                kept.set(place, before.with(next));
                kept.set(i, null);
            } else {
                latest.put(subject, i);
            }
        }
        return kept.stream().filter(Objects::nonNull).toList();
    }

    private boolean goesOnIn(Episode next) {
        // By samples, since the clocks of two recordings may differ by as much as a pause.
        double later = 1000 * (next.sample - sample) / rate;
        return !recording.equals(next.recording)
                && Math.abs(next.time() - time() - later) < SAME_SESSION_MILLIS + LOST_SHARE * Math.abs(later)
                && later <= period.to() - time() + PAUSE_MILLIS;
    }

    private Episode with(Episode next) {
        if (next.period.to() <= period.to()) return this;
        return new Episode(fact.followedBy(next.fact), new Period(time(), next.period.to()), recording, sample, rate);
    }
}
