package sinew.recording.clock;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** The time from one millisecond since 1970 up to another, which is not part of it. */
public record Period(long from, long to) {
    public static final Period ALWAYS = new Period(Long.MIN_VALUE, Long.MAX_VALUE);

    /** It has 23 or 25 hours when the clocks change. */
    public static Period of(LocalDate day, ZoneId zone) {
        return new Period(
                day.atStartOfDay(zone).toInstant().toEpochMilli(),
                day.plusDays(1).atStartOfDay(zone).toInstant().toEpochMilli());
    }

    public boolean contains(long time) {
        return time >= from && time < to;
    }

    public boolean overlaps(Period other) {
        return from < other.to && other.from < to;
    }

    /** The part that is also in a period that it overlaps. */
    public Period within(Period other) {
        return new Period(Math.max(from, other.from), Math.min(to, other.to));
    }

    /** What is left of it before and after another. */
    public List<Period> without(Period other) {
        return Stream.of(new Period(from, Math.min(to, other.from)), new Period(Math.max(from, other.to), to))
                .filter(rest -> rest.from < rest.to)
                .toList();
    }

    /** An open end stays open. */
    public Period widenedBy(long millis) {
        return new Period(from == Long.MIN_VALUE ? from : from - millis, to == Long.MAX_VALUE ? to : to + millis);
    }

    public double seconds() {
        return (to - from) / 1000.0;
    }
}
