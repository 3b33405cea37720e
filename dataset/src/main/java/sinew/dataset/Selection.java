package sinew.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import sinew.api.BadInputException;

/** A list of values and ranges: {@code 1-8,12}, {@code rest,close} or {@code day1-day5}. {@code 01} equals {@code 1}. */
public final class Selection {
    public static final Selection ALL = new Selection(List.of(), List.of());

    private static final Pattern RANGE = Pattern.compile("(\\D*?)(\\d{1,18})\\s*-\\s*\\1(\\d{1,18})");
    private static final int MAX_VALUES = 100_000;

    private record Range(String text, String prefix, long first, long last) {
        boolean contains(String value) {
            if (!value.startsWith(prefix)) return false;
            String number = value.substring(prefix.length());
            return NaturalOrder.isNumber(number)
                    && NaturalOrder.compareNumbers(number, Long.toString(first)) >= 0
                    && NaturalOrder.compareNumbers(number, Long.toString(last)) <= 0;
        }
    }

    private final List<String> items;
    private final List<Range> ranges;

    private Selection(List<String> items, List<Range> ranges) {
        this.items = List.copyOf(items);
        this.ranges = List.copyOf(ranges);
    }

    /** Reads a selection, or says what is wrong with it. */
    public static Selection parse(String text) {
        List<String> items = new ArrayList<>();
        List<Range> ranges = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            String item = part.strip();
            if (item.isEmpty()) {
                throw new BadInputException("'" + text + "' has an empty item; write a list such as 1-8,12");
            }
            items.add(item);
            Matcher ends = RANGE.matcher(item);
            if (!ends.matches()) continue;
            Range range = new Range(item, ends.group(1), Long.parseLong(ends.group(2)), Long.parseLong(ends.group(3)));
            boolean month = item.matches("\\d{4}-\\d\\d");
            if (range.first() <= range.last()) ranges.add(range);
            else if (!month) throw new BadInputException("the range " + item + " runs backwards");
        }
        return new Selection(items, ranges);
    }

    public boolean isAll() {
        return items.isEmpty();
    }

    public boolean contains(String value) {
        if (isAll()) return true;
        String wanted = NaturalOrder.canonical(value);
        return items.stream().map(NaturalOrder::canonical).anyMatch(wanted::equals)
                || ranges.stream().anyMatch(range -> range.contains(value));
    }

    /** The values in the order given, with each range spelt out. {@link #ALL} has none. */
    public List<String> values() {
        List<String> values = new ArrayList<>();
        for (String item : items) {
            ranges.stream()
                    .filter(range -> range.text().equals(item))
                    .findFirst()
                    .ifPresentOrElse(range -> spellOut(range, values), () -> values.add(item));
        }
        return List.copyOf(values);
    }

    private static void spellOut(Range range, List<String> values) {
        if (values.size() + range.last() - range.first() >= MAX_VALUES) {
            throw new BadInputException("the range " + range.text() + " is too long");
        }
        LongStream.rangeClosed(range.first(), range.last()).forEach(n -> values.add(range.prefix() + n));
    }

    @Override
    public String toString() {
        return isAll() ? "all" : String.join(",", items);
    }
}
