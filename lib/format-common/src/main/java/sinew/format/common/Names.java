package sinew.format.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.api.BadInputException;

/** What the name of a column, signal or variable says about it, and how users refer to one. */
public final class Names {
    private static final int LISTED = 40;
    private static final int LONGEST_SHOWN = 80;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");
    private static final Pattern OTHER_SENSOR = Pattern.compile(
            "(?:^| )(?:acc|accel\\p{L}*|gyr\\p{L}*|mag|magnet\\p{L}*"
                    + "|imu|quat\\p{L}*|orientation|roll|pitch|yaw|force|torque|angle|glove|battery|trigger|marker|event"
                    + "|status|target)[xyzw]?\\d*(?: |$)| [xyz]$|^(?:other|analog channel|digital channel|not used)\\b");

    /** In order of preference: NinaPro's corrected labels come before its cues. */
    public static final List<String> LABELS =
            List.of("restimulus", "label", "labels", "class", "gesture", "stimulus", "movement", "motion");

    public static final List<String> REPETITIONS = List.of("rerepetition", "repetition", "rep");

    private Names() {}

    /** Lower-case words with one space between them, so that {@code Sample_Rate} is {@code sample rate}. */
    public static String words(String name) {
        return PUNCTUATION
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    public static boolean isEmg(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return (lower.contains("emg") || lower.contains("exg")) && !isOtherSensor(name);
    }

    public static boolean isOtherSensor(String name) {
        return OTHER_SENSOR.matcher(words(name)).find();
    }

    /** The positions that users mean by names, numbers from 1, ranges of them or {@code last}. */
    public static List<Integer> find(List<String> wanted, List<String> names, String kind) {
        List<Integer> found = new ArrayList<>();
        for (String one : wanted) found.addAll(find(one.strip(), names, kind));
        return found.stream().distinct().toList();
    }

    public static int findOne(String wanted, List<String> names, String kind) {
        List<Integer> found = find(wanted.strip(), names, kind);
        if (found.size() > 1) {
            throw new BadInputException(quoted(wanted) + " means " + found.size() + " " + kind + "s; give one number");
        }
        return found.get(0);
    }

    /** The signal of labels: the one that the user wants, or else the first that is named like one. */
    public static Optional<Integer> labelSignal(Optional<String> wanted, List<String> names) {
        return wanted.map(name -> findOne(name, names, "signal"))
                .or(() -> IntStream.range(0, names.size())
                        .filter(s -> LABELS.contains(words(names.get(s))))
                        .boxed()
                        .findFirst());
    }

    private static List<Integer> find(String wanted, List<String> names, String kind) {
        Matcher range = RANGE.matcher(wanted);
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first >= 1 && first <= last && last <= names.size()) {
                return IntStream.range(first - 1, last).boxed().toList();
            }
        } else {
            List<Integer> named = IntStream.range(0, names.size())
                    .filter(i -> names.get(i).equalsIgnoreCase(wanted))
                    .boxed()
                    .toList();
            if (!named.isEmpty()) return named;
            if (wanted.equalsIgnoreCase("last") && !names.isEmpty()) return List.of(names.size() - 1);
        }
        List<String> known = names.stream().filter(name -> !name.isEmpty()).toList();
        throw new BadInputException("it has no " + kind + " " + quoted(wanted) + "; give a number from 1 to "
                + names.size() + (known.isEmpty() ? " or 'last'" : " or one of: " + list(known)));
    }

    /** A list that is short enough for a message. */
    public static String list(List<String> names) {
        String shown = names.stream().limit(LISTED).map(Names::shown).collect(Collectors.joining(", "));
        return names.size() > LISTED ? shown + " and " + (names.size() - LISTED) + " more" : shown;
    }

    public static String quoted(String text) {
        return "'" + shown(text) + "'";
    }

    private static String shown(String text) {
        String brief = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return CONTROL.matcher(brief).replaceAll("?");
    }
}
