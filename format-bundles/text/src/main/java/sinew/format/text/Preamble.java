package sinew.format.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.api.Numbers;
import sinew.format.common.Clock;
import sinew.format.common.Names;
import sinew.format.common.Units;

/** The rates and the unit that the lines above a table state of all of it. */
final class Preamble {
    private static final int LONGEST_STATEMENT = 400;
    private static final int CONTEXT = 24;
    private static final int INTERVAL_DIGITS = 7;
    private static final String NUMBER = "(?<![\\d.])(\\d{1,20}+(?:[.,]\\d{1,20}+)?+(?:[eE][+-]?\\d{1,3})?+)";
    private static final String IS = "[\\s:=,;|\"'>\\[]{0,20}+";
    private static final String RATE_NAME = "sampl(?:e|ing)[ _-]?(?:rate|freq(?:uency)?)|samples[ _]per[ _]sec(?:ond)?"
            + "|(?:acquisition|scan|data|emg)[ _](?:rate|frequency)|abtast(?:rate|frequenz)|chantillonnage"
            + "|\\b(?:fs|srate|sfreq|fsamp)|^\\W{0,20}(?:rate|frequency)";
    private static final String HERTZ = "[ _]{0,9}(?:(?:in )?[(\\[]?(k?)(?:Hz|S/s|sps)[)\\]]?)?";
    private static final Pattern RATE_HEADING =
            Pattern.compile("(?i)(?!frequency$|rate$)(?:" + RATE_NAME + ")" + HERTZ);
    private static final Pattern RATE = Pattern.compile("(?i)(?:" + RATE_NAME + "|(?:sampled|recorded) at)" + HERTZ
            + "(?: (?:is|was|of))?" + IS + NUMBER + "(?! \\d{3})\\s?(k(?=Hz|S))?");
    private static final Pattern RATE_AFTER =
            Pattern.compile("(?i)()" + NUMBER + " ?(k)?(?:samples? ?(?:/|per )s(?:ec(?:ond)?)?\\b|sps\\b|Hz sampl)");
    private static final Pattern LONE_RATE = Pattern.compile("(?i)\\W{0,9}()" + NUMBER + " ?(k)?Hz\\W*+");
    private static final Pattern INTERVAL = Pattern.compile(
            "(?i)(?:sampl(?:e|ing)[ _-]?(?:interval|period|time)|^\\W{0,20}(?:interval|dt|delta[ _]?t|time ?step)) ?"
                    + "(?:[(\\[](\\p{L}{1,12})[)\\]])?" + IS + NUMBER + " ?(\\p{L}{0,12})");
    private static final Pattern PER_SAMPLE = Pattern.compile("(?i)()" + NUMBER + " ?(\\p{L}{1,12}) ?(?:/|per )sample");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?:(?:\\b|_)(?:units?|einheit)|\\b(?:values|data|emg|signals?|amplitudes?)(?: are| is)? in)" + IS
                    + "(\\p{L}{1,12})(?![\\p{L}/])");
    private static final Pattern DELSYS =
            Pattern.compile("\"?Label: (.+?) Sampling frequency: " + NUMBER + " .*?Unit: (\\S*) Domain");
    private static final Pattern VICON_SECTION =
            Pattern.compile("\"?(?:Devices|Trajectories|Model Outputs|Joints|Segments)\\W*");
    private static final Pattern LONE_NUMBER = Pattern.compile("\"?" + NUMBER + "\\W*");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("\\d{1,2}[.,]\\d{3}");
    private static final Pattern FIELDS = Pattern.compile("\"?[,;\\t]\"?");

    private final Set<OptionalDouble> rates = new HashSet<>();
    private final Set<OptionalDouble> emgRates = new HashSet<>();
    private final Set<OptionalDouble> intervalRates = new HashSet<>();
    private final Set<String> units = new HashSet<>();
    private final Map<String, OptionalDouble> signalRates = new HashMap<>();
    private final Map<String, String> signalUnits = new HashMap<>();

    Preamble(List<String> lines) {
        String previous = "";
        for (String line : lines) {
            read(line, previous);
            previous = start(line);
        }
    }

    private static String start(String line) {
        return line.substring(0, Math.min(line.length(), LONGEST_STATEMENT));
    }

    private void read(String line, String previous) {
        Matcher delsys = DELSYS.matcher(start(line));
        Matcher lone = LONE_NUMBER.matcher(start(line));
        if (delsys.lookingAt()) {
            signalRates.put(delsys.group(1), rate(delsys.group(2), 1));
            signalUnits.put(delsys.group(1), delsys.group(3));
        } else if (startsViconSection(previous) && lone.matches()) {
            rates.add(rate(lone.group(1), 1));
        } else {
            readRates(line);
            readIntervals(line);
            readBelowKeys(start(line), previous);
            UNIT.matcher(line)
                    .results()
                    .map(unit -> Units.voltage(unit.group(1)))
                    .filter(unit -> !unit.isEmpty())
                    .forEach(units::add);
            if (line.contains("OpenBCI Raw")) units.add("uV");
        }
    }

    private void readRates(String line) {
        for (Pattern form : List.of(RATE, RATE_AFTER)) {
            for (Matcher stated = form.matcher(line); stated.find(); ) {
                String around = line.substring(Math.max(0, stated.start() - CONTEXT), stated.end());
                if (!Names.isOtherSensor(around)) addRate(stated, Names.isEmg(around) ? emgRates : rates);
            }
        }
        Matcher lone = LONE_RATE.matcher(line);
        if (lone.matches()) addRate(lone, intervalRates);
    }

    private static void addRate(Matcher stated, Set<OptionalDouble> to) {
        boolean kilo = "k".equalsIgnoreCase(stated.group(1)) || stated.group(3) != null;
        if (kilo || !MAYBE_THOUSANDS.matcher(stated.group(2)).matches()) to.add(rate(stated.group(2), kilo ? 1000 : 1));
    }

    private void readIntervals(String line) {
        for (Pattern form : List.of(INTERVAL, PER_SAMPLE)) {
            Matcher stated = form.matcher(line);
            if (!stated.find()) continue;
            OptionalDouble perSecond = Clock.perSecond(
                    stated.group(3).isEmpty() && stated.group(1) != null ? stated.group(1) : stated.group(3));
            double rate = perSecond.orElse(0) / rate(stated.group(2), 1).orElse(1);
            if (rate >= 1 && Double.isFinite(rate)) intervalRates.add(rate(Numbers.rounded(rate, INTERVAL_DIGITS), 1));
        }
    }

    /** Noraxon has a row of keys above a row of their values. */
    private void readBelowKeys(String line, String previous) {
        String[] keys = FIELDS.split(previous, -1);
        String[] values = FIELDS.split(line, -1);
        for (int i = 0; i < keys.length && keys.length == values.length; i++) {
            boolean key = namesRate(keys[i].strip()) || keys[i].equalsIgnoreCase("frequency");
            Matcher value = LONE_NUMBER.matcher(values[i].strip());
            if (key && value.matches()) rates.add(rate(value.group(1), keys[i].contains("kHz") ? 1000 : 1));
        }
    }

    static boolean startsViconSection(String line) {
        return VICON_SECTION.matcher(line).matches();
    }

    /** Whether the whole text is a name for the rate, such as {@code Sample rate (Hz)}. */
    static boolean namesRate(String text) {
        return RATE_HEADING.matcher(text).matches();
    }

    private static OptionalDouble rate(String number, double factor) {
        double rate = Double.parseDouble(number.replace(',', '.')) * factor;
        return rate > 0 && Double.isFinite(rate) ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }

    /** The rate of the whole file, if it states just one, or just one of its EMG. */
    OptionalDouble rate() {
        Set<OptionalDouble> best = !emgRates.isEmpty() ? emgRates : !rates.isEmpty() ? rates : intervalRates;
        return best.size() == 1 ? best.iterator().next() : OptionalDouble.empty();
    }

    OptionalDouble rateOf(String signal) {
        return signalRates.getOrDefault(signal, rate());
    }

    String unitOf(String signal) {
        return signalUnits.getOrDefault(
                signal, units.size() == 1 ? units.iterator().next() : "");
    }
}
