package sinew.format.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sinew.format.common.Heading;
import sinew.format.common.Meaning;
import sinew.format.common.Names;

/** What the lines above a table say of each of its columns, other than in rows of headings. */
final class Legend {
    private static final String MARKS = "[\\s#%/\"]{0,9}+";
    private static final String LIST = "\"? {0,9}+(?::=|[:=,;\\t])(.*)";
    private static final Pattern NAMES = Pattern.compile("(?is)" + MARKS
            + "(?:labels|channel ?(?:titles?|names?|labels?)|channels|columns|column names|signals|muscles)" + LIST);
    private static final Pattern UNITS =
            Pattern.compile("(?is)" + MARKS + "(?:units?|unit ?names?|y_unit_label)" + LIST);
    private static final Pattern KEYED = Pattern.compile("(?s)" + MARKS + "([^:=,;\\t\"]{1,40}+)" + LIST);
    private static final Pattern ONE_CHANNEL =
            Pattern.compile("(?i)" + MARKS + "(column|channel|ch) ?(\\d{1,4}) ?[:=] ?([^,;\\t\"]{1,80})\\W*+");
    private static final Pattern BIOPAC_COUNT = Pattern.compile("\"?(\\d{1,4}) channels?\\W*+");
    private static final Pattern OPENBCI_COUNT = Pattern.compile("Number of channels = (\\d{1,4})");
    private static final Pattern POSITION = Pattern.compile("\\bposition: ?(\\d{1,4})");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");
    private static final Pattern NUMBER = Pattern.compile("[\\d.,]+");

    /** OpenBCI's GUI puts an index before the channels, and three axes after them. */
    private static final int OPENBCI_EXTRAS = 4;

    private final int width;
    private final String[] names;
    private final String[] units;
    private final String[] rates;
    private final boolean[] emg;

    private Legend(int width) {
        this.width = width;
        names = new String[width];
        Arrays.fill(names, "");
        units = names.clone();
        rates = names.clone();
        emg = new boolean[width];
    }

    static Legend of(List<String> above, int width) {
        Legend legend = new Legend(width);
        for (int i = 0; i < above.size(); i++) {
            String line = above.get(i);
            legend.readLists(line);
            legend.readBiopac(line, above.subList(i + 1, above.size()));
            if (line.contains("{") && line.contains("sensor")) legend.readOpenSignals(line.replace("\"", ""));
        }
        legend.readSingleChannels(above);
        if (above.stream().anyMatch(line -> line.contains("OpenBCI Raw"))
                && above.stream()
                        .allMatch(line -> line.contains("%") || items(line).isEmpty())) {
            legend.readOpenBci(String.join("\n", above));
        }
        return legend;
    }

    /** Whether a line gives a key and then a value for each column, as LabChart's do. It is then no row or heading. */
    static boolean isKeyed(String line) {
        Matcher keyed = KEYED.matcher(line);
        if (!keyed.matches()) return false;
        List<String> values = items(keyed.group(2));
        boolean numbers = !values.isEmpty() && Character.isDigit(values.get(0).charAt(0));
        String mark = line.substring(keyed.end(1), keyed.start(2)).strip();
        boolean assigns = mark.endsWith("=")
                || (mark.endsWith(":")
                        && SEPARATOR.matcher(keyed.group(2)).lookingAt()
                        && (numbers || NAMES.matcher(line).matches()));
        String key = Names.words(keyed.group(1));
        return (assigns && !key.isEmpty() && Character.isLetter(key.charAt(0)))
                || (numbers
                        && (Preamble.namesRate(keyed.group(1).strip())
                                || List.of("frequency", "rate", "gain", "offset", "range", "samples", "resolution")
                                        .contains(key)))
                || (!numbers && UNITS.matcher(line).matches() && values.stream().anyMatch(Headings::isAnyUnit));
    }

    private void readLists(String line) {
        Matcher named = NAMES.matcher(line);
        Matcher measured = UNITS.matcher(line);
        Matcher keyed = KEYED.matcher(line);
        if (named.matches()) {
            List<String> items = items(named.group(1));
            if (items.size() == 1 && width > 2) items = List.of(items.get(0).split(" +", -1));
            if (items.stream().noneMatch(NUMBER.asMatchPredicate())) place(items, names);
        } else if (measured.matches()) {
            List<String> items = items(measured.group(1));
            if (items.size() > 1 && items.stream().anyMatch(Headings::isAnyUnit)) place(items, units);
        } else if (keyed.matches() && Preamble.namesRate(keyed.group(1).strip())) {
            List<String> items = items(keyed.group(2));
            // A decimal comma also makes two items.
            boolean each = items.size() > 2 || items.stream().noneMatch(item -> item.matches("0+ ?(?:Hz)?"));
            if (items.size() > 1 && each && keyed.group(2).matches("(?s)[^\\p{L}]*+(?:Hz[^\\p{L}]*+)*+")) {
                String unit = keyed.group(1).contains("kHz") ? " kHz" : " Hz";
                place(
                        items.stream()
                                .map(item -> item.replace("Hz", "").strip() + unit)
                                .toList(),
                        rates);
            }
        }
    }

    private static List<String> items(String list) {
        return SEPARATOR
                .splitAsStream(list)
                .map(item -> item.replaceAll("[\"'\\[\\]]", "").strip())
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** A list leaves out the leading columns of date and time, if any. */
    private void place(List<String> items, String[] into) {
        int first = width - items.size();
        for (int i = 0; first >= 0 && first <= 2 && i < items.size(); i++) into[first + i] = items.get(i);
    }

    /** AcqKnowledge gives the count of channels, and then two lines for each: its name and its unit. */
    private void readBiopac(String line, List<String> following) {
        Matcher count = BIOPAC_COUNT.matcher(line);
        if (!count.matches() || following.size() < 2 * Integer.parseInt(count.group(1))) return;
        List<String> texts = following.stream()
                .limit(2L * Integer.parseInt(count.group(1)))
                .map(text -> String.join(", ", items(text)))
                .toList();
        place(
                IntStream.range(0, texts.size() / 2)
                        .mapToObj(i -> texts.get(2 * i))
                        .toList(),
                names);
        place(
                IntStream.range(0, texts.size() / 2)
                        .mapToObj(i -> texts.get(2 * i + 1))
                        .toList(),
                units);
    }

    /** Lines such as {@code Channel 2: extensor (mV)}, if every channel has one. */
    private void readSingleChannels(List<String> above) {
        List<String> items = new ArrayList<>();
        for (String line : above) {
            Matcher one = ONE_CHANNEL.matcher(line);
            if (one.matches()) items.add(one.group(3).strip());
        }
        if (items.size() >= width - 1 && items.stream().noneMatch(NUMBER.asMatchPredicate())) place(items, names);
    }

    /** OpenSignals lists each device's columns, and the sensors of the last ones. A spreadsheet spoils the JSON. */
    private void readOpenSignals(String line) {
        List<List<String>> columns = lists(line, "column");
        List<List<String>> sensors = lists(line, "sensor");
        List<Integer> positions = POSITION.matcher(line)
                .results()
                .map(position -> Integer.parseInt(position.group(1)))
                .toList();
        if (columns.size() != sensors.size()
                || columns.stream().mapToInt(List::size).sum() != width) return;
        List<String> types = new ArrayList<>();
        IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparing(device -> positions.size() == columns.size() ? positions.get(device) : 0))
                .forEach(device -> {
                    int before =
                            columns.get(device).size() - sensors.get(device).size();
                    for (int c = 0; c < columns.get(device).size(); c++) {
                        names[types.size()] = columns.get(device).get(c);
                        types.add(c < before ? "" : sensors.get(device).get(c - before));
                    }
                });
        boolean stated = types.stream().anyMatch(Names::isEmg);
        for (int c = 0; c < width; c++) {
            String type = types.get(c);
            emg[c] = stated ? Names.isEmg(type) : !type.isEmpty() && Meaning.of(type, "") != Meaning.OTHER;
        }
    }

    private static List<List<String>> lists(String line, String key) {
        return Pattern.compile("\\b" + key + ": ?\\[([^\\[\\]]*+)]")
                .matcher(line)
                .results()
                .map(list -> items(list.group(1)))
                .toList();
    }

    /** Before version 5 its columns had no names, and before version 4 their number was not stated. */
    private void readOpenBci(String above) {
        Matcher stated = OPENBCI_COUNT.matcher(above);
        int channels = stated.find()
                ? Integer.parseInt(stated.group(1))
                : IntStream.of(16, 8, 4)
                        .filter(count -> count + OPENBCI_EXTRAS <= width)
                        .findFirst()
                        .orElse(0);
        if (channels < width) Arrays.fill(emg, 1, channels + 1, true);
    }

    /** Whether its name tells more than that heading, which may be no more than {@code CH1}. */
    boolean replaces(String heading, int column) {
        return !name(column).isEmpty() && heading.matches("(?i)(?:(?:ch|channel) ?\\d+)?");
    }

    boolean hasNames() {
        return Arrays.stream(names).anyMatch(name -> !name.isEmpty());
    }

    String name(int column) {
        return column < width ? names[column] : "";
    }

    String unit(int column) {
        return column < width ? units[column] : "";
    }

    OptionalDouble rate(int column) {
        return Heading.hertz(column < width ? rates[column] : "");
    }

    boolean isEmg(int column) {
        return column < width && emg[column];
    }
}
