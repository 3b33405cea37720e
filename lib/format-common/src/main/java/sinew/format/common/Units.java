package sinew.format.common;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One unit for several channels.
 *
 * @param name {@code uV}, {@code mV}, {@code V}, or empty if the channels are not all voltages
 * @param factors what brings each channel to that unit
 */
public record Units(String name, double[] factors) {
    private static final Map<String, Double> MICROVOLTS = Map.of("uV", 1.0, "mV", 1e3, "V", 1e6);
    private static final Pattern MECHANICAL = Pattern.compile("g|G|mG|N|kN|N[.·* ]?mm?|kgf?|lbf?s?|k?Pa|[uµμ]T|rpm|dps"
            + "|(?i:newtons?|degrees?|degs?|rad|°|º|[cm]?m)(?:/\\(?s\\S{0,4})?|°[CF]|degC");
    private static final Pattern PLAIN = Pattern.compile(
            "(?i)-?|(?:no[ _])?units?|none|n/a|a\\.?u\\.?|counts?|bits?|adc|lsb|raw|%(?: ?\\(?mvc\\)?)?|hz|g|n");

    /** Whether it is a unit, other than of voltage, that recordings commonly have. */
    public static boolean isUnit(String text) {
        return Clock.perSecond(text).isPresent()
                || isMechanical(text)
                || PLAIN.matcher(text).matches();
    }

    /** Whether it measures a force, a motion or the like. */
    static boolean isMechanical(String unit) {
        return MECHANICAL.matcher(unit).matches();
    }

    /** The unit of the first channel, given each channel's as its file spells it. */
    public static Units shared(List<String> spellings) {
        List<String> units = spellings.stream().map(Units::voltage).toList();
        double[] factors = new double[units.size()];
        Arrays.fill(factors, 1);
        if (units.isEmpty() || units.contains("")) return new Units("", factors);
        Arrays.setAll(factors, c -> microvolts(units.get(c)) / microvolts(units.get(0)));
        return new Units(units.get(0), factors);
    }

    /** Sinew's spelling of a voltage; empty for anything else. */
    public static String voltage(String spelling) {
        return switch (spelling.strip().toLowerCase(Locale.ROOT)) {
            case "uv", "µv", "μv", "microvolt", "microvolts", "uvolts", "µvolts" -> "uV";
            case "mv", "millivolt", "millivolts", "mvolts" -> "mV";
            case "v", "volt", "volts" -> "V";
            default -> "";
        };
    }

    private static double microvolts(String unit) {
        return MICROVOLTS.getOrDefault(unit, 1.0);
    }
}
