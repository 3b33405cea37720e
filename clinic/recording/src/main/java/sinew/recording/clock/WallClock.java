package sinew.recording.clock;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import sinew.api.BadInputException;

/** Reads and writes times, as milliseconds since 1970, for someone at a present time in a time zone. */
public record WallClock(ZonedDateTime now) {
    private static final DateTimeFormatter ISO =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);
    private static final DateTimeFormatter READABLE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** The present, in the zone of that name or in this computer's if the name is empty. */
    public static WallClock in(String zone) {
        try {
            return new WallClock(ZonedDateTime.now(zone.isEmpty() ? ZoneId.systemDefault() : ZoneId.of(zone)));
        } catch (DateTimeException e) {
            throw new BadInputException(
                    "there is no time zone '" + zone + "': write it like Europe/Berlin, UTC or +01:00", e);
        }
    }

    /** The clock of someone who reads at another time. */
    public WallClock asOf(long time) {
        return new WallClock(at(time));
    }

    public ZoneId zone() {
        return now.getZone();
    }

    public ZonedDateTime at(long time) {
        return Instant.ofEpochMilli(time).atZone(zone());
    }

    public LocalDate dayOf(long time) {
        return at(time).toLocalDate();
    }

    /** ISO 8601, with milliseconds and the zone's offset. */
    public String iso(long time) {
        return ISO.format(at(time));
    }

    public String readable(long time) {
        return READABLE.format(at(time));
    }

    public String readable(Period period) {
        String end = readable(period.to());
        return readable(period.from()) + " to "
                + (dayOf(period.from()).equals(dayOf(period.to())) ? end.substring(end.indexOf(' ') + 1) : end);
    }

    public TypedTime parse(String text) {
        return TypedTime.parse(text, now);
    }

    /** A time without a day is the last time that the clock showed it. */
    public Period latest(TypedTime time) {
        return latest(time, now.toInstant().toEpochMilli());
    }

    private Period latest(TypedTime time, long notAfter) {
        Period that = time.on(dayOf(notAfter).plusDays(1));
        for (int back = 0; back <= 2 && that.from() > notAfter; back++)
            that = time.on(dayOf(notAfter).minusDays(back));
        return that;
    }

    /** From the start of one time to the end of another. One that has no day takes it from the other. */
    public Period between(Optional<TypedTime> from, Optional<TypedTime> to) {
        long end = to.map(time -> latest(time).to()).orElse(Long.MAX_VALUE);
        if (from.isEmpty()) return new Period(Long.MIN_VALUE, end);
        boolean endHasDay = to.flatMap(TypedTime::day).isPresent();
        long start = (endHasDay ? latest(from.get(), end - 1) : latest(from.get())).from();
        if (to.isPresent() && !endHasDay) {
            end = to.get().on(dayOf(start)).to();
            if (end < start) end = to.get().on(dayOf(start).plusDays(1)).to();
        }
        if (end > start) return new Period(start, end);
        throw new BadInputException("the end, " + readable(end) + ", must come after the start, " + readable(start));
    }
}
