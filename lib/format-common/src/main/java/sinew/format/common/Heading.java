package sinew.format.common;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the heading of a column states, as in {@code EMG 1 (mV) (1259 Hz)}.
 *
 * @param name the heading without its rate and its unit of voltage
 * @param unit as it is spelt; empty if there is none
 */
public record Heading(String name, String unit, OptionalDouble rate) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETED = Pattern.compile(" ?(?:\\[([^\\[\\]]{1,30})]|[(（]([^()（）]{1,30})[)）])");
    private static final Pattern SUFFIX = Pattern.compile("(?:[_/ ]|, ?| in )([uµμm]V|deg|dps)$|(?:[_/]|, ?| in )(V)$");
    private static final Pattern PARTS = Pattern.compile(", |[;@]");
    private static final Pattern HERTZ = Pattern.compile("(?i)(\\d{1,9}(?:[.,]\\d{1,20})?(?:e[+-]?\\d{1,3})?) ?(k?)Hz");

    /** Slower than this, a frequency in a heading is more likely a filter's or a test signal's. */
    private static final double SLOWEST_RATE = 70;

    public static Heading of(String text) {
        String unit = "";
        OptionalDouble rate = OptionalDouble.empty();
        if (text.length() > LONGEST) return new Heading(text, unit, rate);
        StringBuilder name = new StringBuilder();
        Matcher bracketed = BRACKETED.matcher(text.endsWith("):") ? text.substring(0, text.length() - 1) : text);
        while (bracketed.find()) {
            boolean dropped = false;
            for (String part : PARTS.split(either(bracketed), -1)) {
                String stated = part.strip();
                boolean voltage = !Units.voltage(stated).isEmpty();
                boolean isRate = hertz(stated).orElse(0) >= SLOWEST_RATE;
                if (isRate) rate = hertz(stated);
                if (voltage || (unit.isEmpty() && Units.isUnit(stated))) unit = stated;
                dropped |= voltage || isRate;
            }
            bracketed.appendReplacement(name, dropped ? "" : "$0");
        }
        Matcher suffix = SUFFIX.matcher(bracketed.appendTail(name));
        if (unit.isEmpty() && suffix.find()) {
            unit = either(suffix);
            if (!Units.voltage(unit).isEmpty()) name.setLength(suffix.start());
        }
        return new Heading(name.toString().strip(), unit, rate);
    }

    private static String either(Matcher matcher) {
        return matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
    }

    /** The rate in a text such as {@code 1259.26 Hz} or {@code 2 kHz}. */
    public static OptionalDouble hertz(String text) {
        Matcher matcher = HERTZ.matcher(text);
        if (!matcher.matches()) return OptionalDouble.empty();
        double rate = Double.parseDouble(matcher.group(1).replace(',', '.'))
                * (matcher.group(2).isEmpty() ? 1 : 1000);
        return rate > 0 && Double.isFinite(rate) ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }
}
