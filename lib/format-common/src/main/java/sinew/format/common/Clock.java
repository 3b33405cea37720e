package sinew.format.common;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import sinew.api.Numbers;

/** The rate that a column of times states, if they are regular. */
public final class Clock {
    private static final int SAMPLED_ROWS = 4096;
    private static final int SHORTEST_STRETCH = 50;
    private static final int MOST_DIGITS = 12;

    /** How far a time may lie from its place, in steps: enough for rounded times, too little for bursts. */
    private static final double TOLERANCE = 0.35;

    /** A step that means these rates in seconds means, in any other unit, one that no EMG has. */
    private static final double SLOWEST_BARE_RATE = 50;

    private static final double FASTEST_BARE_RATE = 20_000;

    /** Unix time from 2001 to 2096. */
    private static final double EARLIEST_UNIX = 1e9;

    private static final double LATEST_UNIX = 4e9;

    private Clock() {}

    /** How many of a unit make a second, if it is one of time. */
    public static OptionalDouble perSecond(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "s", "sec", "secs", "second", "seconds" -> OptionalDouble.of(1);
            case "ms", "msec", "msecs", "millis", "millisec", "milliseconds" -> OptionalDouble.of(1e3);
            case "us", "µs", "μs", "usec", "usecs", "micros", "microsec", "microseconds" -> OptionalDouble.of(1e6);
            case "ns", "nanos", "nanoseconds" -> OptionalDouble.of(1e9);
            default -> OptionalDouble.empty();
        };
    }

    /** How many of these times make a second, if they can have only one unit. A step of 5 may be ms, ticks or samples. */
    private static OptionalDouble barePerSecond(double[] times) {
        double rate = rate(times, 1).orElse(0);
        if (rate >= SLOWEST_BARE_RATE && rate <= FASTEST_BARE_RATE) return OptionalDouble.of(1);
        return times.length == 0 ? OptionalDouble.empty() : unixPerSecond(times[0]);
    }

    /** The size of a Unix time shows whether it counts seconds, milli-, micro- or nanoseconds. */
    static OptionalDouble unixPerSecond(double time) {
        return DoubleStream.of(1, 1e3, 1e6, 1e9)
                .filter(perSecond -> time >= EARLIEST_UNIX * perSecond && time < LATEST_UNIX * perSecond)
                .findFirst();
    }

    /** For a column of times, how many make a second, if its unit, its name or its values say. */
    public static OptionalDouble perSecond(String name, String unit, double[] times) {
        OptionalDouble perSecond = perSecond(unit);
        for (String word : Names.words(name).split(" |(?<=time|stamp)", -1)) {
            boolean plural = word.equals("s") && Names.words(name).matches(".*(?:time|stamp)s\\b.*");
            if (perSecond.isEmpty() && !plural) perSecond = perSecond(word);
        }
        return perSecond.isPresent() ? perSecond : barePerSecond(times);
    }

    /** The rate of a column of times whose unit can be told. */
    public static OptionalDouble rate(String name, String unit, double[] times) {
        OptionalDouble perSecond = perSecond(name, unit, times);
        return perSecond.isPresent() ? rate(times, perSecond.getAsDouble()) : perSecond;
    }

    /** Judges the times up to the first pause or restart, and gives no more digits than they support. */
    public static OptionalDouble rate(double[] column, double perSecond) {
        double[] times = Arrays.stream(column)
                .filter(Double::isFinite)
                .limit(SAMPLED_ROWS)
                .toArray();
        int count = Math.min(times.length, SHORTEST_STRETCH);
        if (count < 2) return OptionalDouble.empty();
        double usual = (times[count - 1] - times[0]) / (count - 1);
        while (count < times.length && Math.abs(times[count] - times[count - 1] - usual) < 2 * TOLERANCE * usual) {
            count++;
        }
        double span = times[count - 1] - times[0];
        double step = span / (count - 1);
        double worst = Math.ulp(times[count - 1]);
        for (int i = 0; i < count; i++) worst = Math.max(worst, Math.abs(times[i] - times[0] - i * step));
        double rate = perSecond / step;
        if (!(step > 0 && worst <= TOLERANCE * step && rate > 0 && Double.isFinite(rate)))
            return OptionalDouble.empty();
        double rounded = rate;
        for (int digits = 1; digits <= MOST_DIGITS; digits++) {
            rounded = Double.parseDouble(Numbers.rounded(rate, digits));
            if (Math.abs(rounded - rate) <= rate * 2 * worst / span) break;
        }
        return OptionalDouble.of(rounded);
    }
}
