package sinew.recording.clock;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.api.BadInputException;

/**
 * A time as someone typed it.
 *
 * @param day empty if only a time of day was given
 * @param length that of a day or a part of one by the clock; a time of day has none
 */
public record TypedTime(Optional<LocalDate> day, LocalTime start, Duration length, ZoneId zone, Precision precision) {
    public enum Precision {
        DAY,
        /** A part of a day, such as its afternoon. */
        PART,
        MINUTE,
        SECOND
    }

    private static final String DAY =
            "(?<day>\\d{4}-\\d\\d?-\\d\\d?|\\d\\d?\\.\\d\\d?\\.\\d{4}|today|this(?= )|yesterday"
                    + "|(?:last )?(?:mon|tues|wednes|thurs|fri|satur|sun)day)";
    private static final Pattern DAY_FIRST = Pattern.compile(DAY + "(?:(?:t|,? (?:at )?)(?<time>.+))?");
    private static final Pattern DAY_LAST = Pattern.compile("(?<time>.+?),? (?:on )?" + DAY);
    private static final Pattern CLOCK = Pattern.compile("(?<hour>\\d\\d?)(?:[:.h](?<minute>\\d\\d)"
            + "(?::(?<second>\\d\\d(?:[.,]\\d{1,9})?))?)? ?(?:(?<half>[ap])\\.?m\\.?)?"
            + " ?(?<offset>z|utc|[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern AGO = Pattern.compile(
            "(?<count>\\d{1,6}(?:\\.\\d+)?|an?) ?(?<unit>s|secs?|seconds?|m|mins?|minutes?|h|hours?|d|days?) ago");
    private static final Map<Character, Integer> UNIT_SECONDS = Map.of('s', 1, 'm', 60, 'h', 3600, 'd', 86_400);
    private static final Map<String, Integer> PART_BEGINS = Map.of("morning", 6, "afternoon", 12, "evening", 18);
    private static final Duration PART = Duration.ofHours(6);

    /** Reads it as of a present time, whose zone applies unless the text has an offset. */
    public static TypedTime parse(String typed, ZonedDateTime now) {
        String text = typed.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s\\h]+", " ");
        try {
            return read(text, now)
                    .orElseThrow(() -> new BadInputException("'" + typed + "' is not a time: write it like 15:40,"
                            + " 'yesterday 3:40 pm', 'monday afternoon', '2 hours ago' or 2026-03-14T15:40:05+01:00"));
        } catch (DateTimeException e) {
            throw new BadInputException("'" + typed + "' is not on any calendar or clock: " + e.getMessage(), e);
        }
    }

    private static Optional<TypedTime> read(String text, ZonedDateTime now) {
        if (text.equals("now")) return Optional.of(exactly(now, Precision.SECOND));
        Matcher ago = AGO.matcher(text);
        if (ago.matches()) {
            double count = ago.group("count").startsWith("a") ? 1 : Double.parseDouble(ago.group("count"));
            int unit = Objects.requireNonNull(UNIT_SECONDS.get(ago.group("unit").charAt(0)));
            ZonedDateTime then = now.minus(Duration.ofMillis(Math.round(1000 * count * unit)));
            return Optional.of(exactly(then, unit == 1 ? Precision.SECOND : Precision.MINUTE));
        }
        Matcher dated = DAY_FIRST.matcher(text);
        if (!dated.matches()) dated = DAY_LAST.matcher(text);
        if (!dated.matches()) return timeOn(Optional.empty(), text, now.getZone());
        Optional<LocalDate> day = Optional.of(day(dated.group("day"), now.toLocalDate()));
        String time = dated.group("time");
        return time == null
                ? Optional.of(new TypedTime(day, LocalTime.MIN, Duration.ofDays(1), now.getZone(), Precision.DAY))
                : timeOn(day, time, now.getZone());
    }

    private static TypedTime exactly(ZonedDateTime time, Precision precision) {
        return new TypedTime(
                Optional.of(time.toLocalDate()), time.toLocalTime(), Duration.ZERO, time.getOffset(), precision);
    }

    private static LocalDate day(String text, LocalDate today) {
        if (text.equals("today") || text.equals("this")) return today;
        if (text.equals("yesterday")) return today.minusDays(1);
        if (text.endsWith("day")) {
            DayOfWeek weekday = DayOfWeek.valueOf(text.replace("last ", "").toUpperCase(Locale.ROOT));
            return today.with(
                    text.startsWith("last")
                            ? TemporalAdjusters.previous(weekday)
                            : TemporalAdjusters.previousOrSame(weekday));
        }
        int[] parts = Arrays.stream(text.split("[.-]", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        return text.contains("-")
                ? LocalDate.of(parts[0], parts[1], parts[2])
                : LocalDate.of(parts[2], parts[1], parts[0]);
    }

    private static Optional<TypedTime> timeOn(Optional<LocalDate> day, String text, ZoneId zone) {
        Integer part = PART_BEGINS.get(text);
        if (part != null) return Optional.of(new TypedTime(day, LocalTime.of(part, 0), PART, zone, Precision.PART));
        Matcher clock = CLOCK.matcher(text.equals("noon") ? "12:00" : text);
        // A number alone could as well be a day or a count of seconds.
        if (!clock.matches() || (day.isEmpty() && clock.group("minute") == null && clock.group("half") == null))
            return Optional.empty();
        int hour = Integer.parseInt(clock.group("hour"));
        if (clock.group("half") != null) {
            if (hour < 1 || hour > 12) throw new DateTimeException("with am or pm, the hour is from 1 to 12");
            hour = hour % 12 + (clock.group("half").equals("p") ? 12 : 0);
        }
        String second = clock.group("second");
        LocalTime time = LocalTime.parse(String.format(
                Locale.ROOT,
                "%02d:%s:%s",
                hour,
                Objects.requireNonNullElse(clock.group("minute"), "00"),
                second == null ? "00" : second.replace(',', '.')));
        String offset = clock.group("offset");
        ZoneId meant = offset == null ? zone : offset.matches("z|utc") ? ZoneOffset.UTC : ZoneOffset.of(offset);
        return Optional.of(
                new TypedTime(day, time, Duration.ZERO, meant, second == null ? Precision.MINUTE : Precision.SECOND));
    }

    /**
     * When it is, on its own day or else on that one. Where the clocks go back and a time of day comes twice, the
     * period runs from the first to the second.
     */
    public Period on(LocalDate otherwise) {
        LocalDateTime begin = day.orElse(otherwise).atTime(start);
        return new Period(
                begin.atZone(zone).withEarlierOffsetAtOverlap().toInstant().toEpochMilli(),
                begin.plus(length)
                        .atZone(zone)
                        .withLaterOffsetAtOverlap()
                        .toInstant()
                        .toEpochMilli());
    }
}
