package sinew.format.text;

import static sinew.format.common.SignalChoice.narrowed;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.format.common.Clock;
import sinew.format.common.Heading;
import sinew.format.common.Meaning;
import sinew.format.common.Names;
import sinew.format.common.Units;
import sinew.format.text.Table.Content;

/**
 * The columns that {@code --channels} counts: those that release 0.1.0 took as EMG. Users' commands and patients hold such
 * numbers, so these rules stay as they are when those that tell EMG from the rest improve.
 */
final class NumberedColumns {
    private static final int LONGEST_KNOWN_HEADING = 200;
    private static final Pattern UNIT_SUFFIX = Pattern.compile("[(\\[（]([^()\\[\\]（）]{1,12})[)\\]）]$|[_/ ]([uµμm]V)$");
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "(?i)-?|units?|a\\.?u\\.?|counts?|adc|lsb|raw|g|n|n\\.?mm?|mm|cm|m|kg|%|hz|(?:deg|rad|°|mm?)(?:/s\\S{0,2})?");
    private static final Pattern OF_THE_ROW = Pattern.compile(
            "(?:.* )?(?:time ?stamps?|times?|datetime|date|elapsed|zeit|temps|tiempo|tempo)(?: .*|\\d+|[mun]?s|sec)?"
                    + "|ts?|[tx] [muµn]?s(?: \\d+)?|(?:milli|micro)?sec(?:ond)?s?|ms|millis|micros"
                    + "|(?:sample|frame|sub ?frame|row|packet|package)s?"
                    + "(?: ?(?:index|idx|number|num|no|nr|id|count|counter))?|index|idx|counter|n|no|nr|id|unnamed 0"
                    + "|(?:subject|participant|session|trial|day)(?: ?(?:id|no|number))?");

    private NumberedColumns() {}

    /** Their positions in the table, given the columns that are no label, repetition or target. */
    static List<Integer> among(List<Column> free) {
        List<Column> taken = free.stream()
                .filter(column -> !column.isBlank() && !describesRow(column) && holdsSignal(column))
                .toList();
        taken = narrowed(taken, column -> !Names.isOtherSensor(name(column)));
        if (taken.stream().anyMatch(NumberedColumns::isVoltage)) {
            taken = narrowed(taken, column -> isVoltage(column) || unit(column).isEmpty());
        }
        // A rate within a heading, or in a legend that also gives the names, did not count.
        long rates = taken.stream()
                .filter(column -> !column.heading().isEmpty()
                        && Heading.of(column.heading()).rate().isEmpty())
                .map(Column::rate)
                .distinct()
                .count();
        if (rates > 1) taken = narrowed(taken, column -> Names.isEmg(name(column)));
        return taken.stream().map(Column::index).toList();
    }

    private static boolean describesRow(Column column) {
        String heading = column.heading();
        if (heading.isEmpty()) return column.name().isEmpty() && column.meaning() == Meaning.INDEX;
        if (heading.length() > LONGEST_KNOWN_HEADING || isVoltage(column)) return false;
        String words = Names.words(heading);
        return heading.equals("#")
                || OF_THE_ROW.matcher(words).matches()
                || Clock.perSecond(unit(column)).isPresent()
                || Names.LABELS.contains(words)
                || Names.REPETITIONS.contains(words);
    }

    private static boolean holdsSignal(Column column) {
        if (column.content() == Content.NUMBERS || isVoltage(column)) return true;
        String name = name(column);
        return Names.isEmg(name)
                || (column.content() == Content.NOTHING
                        && (name.isEmpty() || Character.isDigit(name.charAt(name.length() - 1))));
    }

    private static String name(Column column) {
        Matcher suffix = UNIT_SUFFIX.matcher(column.heading());
        return suffix.find() && !Units.voltage(stated(suffix)).isEmpty()
                ? column.heading().substring(0, suffix.start()).strip()
                : column.heading();
    }

    private static String unit(Column column) {
        Matcher suffix = UNIT_SUFFIX.matcher(column.heading());
        if (!suffix.find()) return column.unitAbove();
        String stated = stated(suffix);
        boolean known = !Units.voltage(stated).isEmpty()
                || Clock.perSecond(stated).isPresent()
                || OTHER_UNIT.matcher(stated).matches();
        return known ? stated : column.unitAbove();
    }

    private static String stated(Matcher suffix) {
        return suffix.group(1) != null ? suffix.group(1) : suffix.group(2);
    }

    private static boolean isVoltage(Column column) {
        return !Units.voltage(unit(column)).isEmpty();
    }
}
