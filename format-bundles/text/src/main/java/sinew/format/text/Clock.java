package sinew.format.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.api.Numbers;

/** The rate that a column of times states, if they are regular. */
final class Clock {
    private static final int SAMPLED_ROWS = 4096;
    private static final int SHORTEST_STRETCH = 50;
    private static final int MOST_DIGITS = 12;

    /** How far a time may lie from its place, in steps: enough for rounded times, too little for bursts. */
    private static final double TOLERANCE = 0.35;

    /** A step that means these rates in seconds means, in any other unit, one that no EMG has. */
    private static final double SLOWEST_BARE_RATE = 50;

    private static final double FASTEST_BARE_RATE = 20_000;

    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?:^|[ T])(?:(\\d{1,2}):)?(\\d\\d):(\\d\\d(?:[.,]\\d+)?)");

    private Clock() {}

    /** How many of a unit make a second, if it is one of time. */
    static OptionalDouble perSecond(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "s", "sec", "secs", "second", "seconds" -> OptionalDouble.of(1);
            case "ms", "msec", "millis", "milliseconds" -> OptionalDouble.of(1e3);
            case "us", "µs", "μs", "usec", "micros", "microseconds" -> OptionalDouble.of(1e6);
            case "ns", "nanos", "nanoseconds" -> OptionalDouble.of(1e9);
            default -> OptionalDouble.empty();
        };
    }

    /** Whether numbers without a unit can only be seconds. A step of 5 may be milliseconds, ticks or samples. */
    static boolean countsSeconds(Table table, Lines lines, int column) throws IOException {
        double rate = rate(table, lines, column, 1).orElse(0);
        return rate >= SLOWEST_BARE_RATE && rate <= FASTEST_BARE_RATE;
    }

    /** Reads ahead in a column of numbers, of which so many make a second, or of times such as 12:30:05.125. */
    static OptionalDouble rate(Table table, Lines lines, int column, double perSecond) throws IOException {
        Cells cells = new Cells(table.separator());
        double[] times = new double[SAMPLED_ROWS];
        int count = 0;
        lines.returnTo(table.sample().get(0));
        while (count < times.length && lines.canKeepMore() && lines.next()) {
            if (cells.split(lines, lines.line()).numbers() == 0) continue;
            double time = cells.isNumber(column) ? cells.value(column) : timeOfDay(cells.text(column));
            if (Double.isFinite(time)) times[count++] = time;
        }
        return rate(Arrays.copyOf(times, count), perSecond);
    }

    private static double timeOfDay(String text) {
        Matcher time = TIME_OF_DAY.matcher(text);
        if (!time.find()) return Double.NaN;
        int hours = time.group(1) == null ? 0 : Integer.parseInt(time.group(1));
        return 3600.0 * hours
                + 60.0 * Integer.parseInt(time.group(2))
                + Double.parseDouble(time.group(3).replace(',', '.'));
    }

    /** Judges the times up to the first pause or restart, and gives no more digits than they support. */
    static OptionalDouble rate(double[] times, double perSecond) {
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
