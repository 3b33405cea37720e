package sinew.format.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rates and units that the lines above a table state. */
final class Preamble {
    private static final int LONGEST_STATEMENT = 400;
    private static final String NUMBER = "(\\d++(?:[.,]\\d++)?+(?:[eE][+-]?\\d{1,3})?+)";
    private static final Pattern RATE = Pattern.compile("(?i)(?:sampl(?:e|ing)[ _-]?(?:rate|freq(?:uency)?)"
            + "|\\b(?:fs|srate|sfreq)|^\\W*(?:rate|frequency))[ _]*(?:[(\\[]?(k?)Hz[)\\]]?)?[\\s:=,;|\"]*" + NUMBER
            + "(?! \\d{3})\\s*(k(?=Hz))?");
    private static final Pattern UNIT = Pattern.compile("(?i)^\\W*units?[\\s:=,;|\"]+(\\p{L}+)\\W*$");
    private static final Pattern DELSYS =
            Pattern.compile("\"?Label: (.+?) Sampling frequency: " + NUMBER + " .*?Unit: (\\S*) Domain");
    private static final Pattern VICON_SECTION =
            Pattern.compile("\"?(?:Devices|Trajectories|Model Outputs|Joints|Segments)\\W*");
    private static final Pattern LONE_NUMBER = Pattern.compile("\"?" + NUMBER + "\\W*");
    private static final Pattern HERTZ = Pattern.compile(NUMBER + " ?Hz");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("\\d{1,2}[.,]\\d{3}");

    private final Set<OptionalDouble> rates = new HashSet<>();
    private final Map<String, OptionalDouble> signalRates = new HashMap<>();
    private final Map<String, String> signalUnits = new HashMap<>();
    private String unit = "";

    Preamble(List<String> lines) {
        String previous = "";
        for (String whole : lines) {
            String line = whole.substring(0, Math.min(whole.length(), LONGEST_STATEMENT));
            read(line, previous);
            previous = line;
        }
    }

    private void read(String line, String previous) {
        Matcher delsys = DELSYS.matcher(line);
        Matcher lone = LONE_NUMBER.matcher(line);
        Matcher rate = RATE.matcher(line);
        Matcher stated = UNIT.matcher(line);
        if (delsys.lookingAt()) {
            signalRates.put(delsys.group(1), rate(delsys.group(2), 1));
            signalUnits.put(delsys.group(1), delsys.group(3));
        } else if (startsViconSection(previous) && lone.matches()) {
            rates.add(rate(lone.group(1), 1));
        } else if (rate.find()) {
            boolean kilo = "k".equalsIgnoreCase(rate.group(1)) || rate.group(3) != null;
            if (kilo || !MAYBE_THOUSANDS.matcher(rate.group(2)).matches()) {
                rates.add(rate(rate.group(2), kilo ? 1000 : 1));
            }
        } else if (stated.matches()) {
            unit = stated.group(1);
        } else if (line.contains("OpenBCI Raw")) {
            unit = "uV";
        }
    }

    static boolean startsViconSection(String line) {
        return VICON_SECTION.matcher(line).matches();
    }

    /** The rate in a cell such as {@code 1259.26 Hz}. */
    static OptionalDouble hertz(String cell) {
        Matcher matcher = HERTZ.matcher(cell);
        return matcher.matches() ? rate(matcher.group(1), 1) : OptionalDouble.empty();
    }

    private static OptionalDouble rate(String number, double factor) {
        double rate = Double.parseDouble(number.replace(',', '.')) * factor;
        return rate > 0 && Double.isFinite(rate) ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }

    /** The rate of that signal, or else of the whole file if it states just one. */
    OptionalDouble rateOf(String signal) {
        return signalRates.getOrDefault(
                signal, rates.size() == 1 ? rates.iterator().next() : OptionalDouble.empty());
    }

    String unitOf(String signal) {
        return signalUnits.getOrDefault(signal, unit);
    }
}
