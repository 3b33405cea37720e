package sinew.dataset;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;

/**
 * A list of values and ranges: {@code 1-8,12}, {@code rest,close} or {@code day1-day5}. {@code 01} equals {@code 1},
 * except among labels, which are text. A range always goes by value.
 */
public final class Selection {
    public static final Selection ALL = new Selection(List.of(), false);

    private static final Pattern RANGE = Pattern.compile("(\\D*?)(\\d{1,18})\\s*-\\s*\\1(\\d{1,18})");
    private static final int MAX_VALUES = 100_000;

    private record Item(String text, Optional<Range> range) {}

    private record Range(String prefix, long first, long last) {
        boolean contains(String value) {
            if (!value.startsWith(prefix)) return false;
            String number = value.substring(prefix.length());
            return NaturalOrder.isNumber(number)
                    && NaturalOrder.compareNumbers(number, Long.toString(first)) >= 0
                    && NaturalOrder.compareNumbers(number, Long.toString(last)) <= 0;
        }

        /** The stretches of it that none of the values falls in. */
        List<String> gaps(Collection<String> values) {
            LongStream taken = values.stream()
                    .filter(this::contains)
                    .mapToLong(value -> Long.parseLong(value.substring(prefix.length())))
                    .sorted();
            List<String> gaps = new ArrayList<>();
            long from = first;
            for (long next : LongStream.concat(taken, LongStream.of(last + 1)).toArray()) {
                if (from < next) gaps.add(prefix + from + (from < next - 1 ? "-" + prefix + (next - 1) : ""));
                from = next + 1;
            }
            return gaps;
        }
    }

    private final List<Item> items;
    private final boolean ofLabels;

    private Selection(List<Item> items, boolean ofLabels) {
        this.items = items;
        this.ofLabels = ofLabels;
    }

    /** Reads a selection, or says what is wrong with it. */
    public static Selection parse(String text) {
        List<Item> items = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            String item = LabelNames.composed(part.strip());
            if (item.isEmpty()) {
                throw new BadInputException("'" + text + "' has an empty item; write a list such as 1-8,12");
            }
            items.add(new Item(item, range(item)));
        }
        return new Selection(List.copyOf(items), false);
    }

    /** The same for an option, which selects all if it is not given. */
    public static Selection ofOption(String option, @Nullable String text) {
        try {
            return text == null ? ALL : parse(text);
        } catch (BadInputException e) {
            throw new BadInputException(option + ": " + e.getMessage(), e);
        }
    }

    private static Optional<Range> range(String item) {
        Matcher ends = RANGE.matcher(item);
        if (!ends.matches()) return Optional.empty();
        Range range = new Range(ends.group(1), Long.parseLong(ends.group(2)), Long.parseLong(ends.group(3)));
        if (range.first() <= range.last()) return Optional.of(range);
        boolean month = item.matches("\\d{4}-\\d\\d");
        if (month) return Optional.empty();
        throw new BadInputException("the range " + item + " runs backwards");
    }

    Selection ofLabels() {
        return new Selection(items, true);
    }

    public boolean isAll() {
        return items.isEmpty();
    }

    public boolean contains(String value) {
        String composed = LabelNames.composed(value);
        return isAll()
                || items.stream()
                        .anyMatch(item -> names(item, composed)
                                || item.range()
                                        .filter(range -> range.contains(composed))
                                        .isPresent());
    }

    private boolean names(Item item, String value) {
        return ofLabels
                ? item.text().equals(value)
                : NaturalOrder.canonical(item.text()).equals(NaturalOrder.canonical(value));
    }

    /** Says what it asks for beyond the values that their owner has, if anything. */
    public Optional<String> warning(String owner, Capture kind, String option, Collection<String> values) {
        List<String> composed = values.stream().map(LabelNames::composed).toList();
        List<String> absent = items.stream()
                .filter(item -> composed.stream().noneMatch(value -> names(item, value)))
                .flatMap(item -> item.range().map(range -> range.gaps(composed)).orElse(List.of(item.text())).stream())
                .distinct()
                .toList();
        if (absent.isEmpty()) return Optional.empty();
        return Optional.of(
                owner + " has no " + kind.key() + " " + FileErrors.some(absent) + ", which " + option + " asks for");
    }

    /** The values in the order given, with each range spelt out. {@link #ALL} has none. */
    public List<String> values() {
        List<String> values = new ArrayList<>();
        for (Item item : items) {
            item.range().ifPresentOrElse(range -> spellOut(item.text(), range, values), () -> values.add(item.text()));
        }
        return List.copyOf(values);
    }

    private static void spellOut(String text, Range range, List<String> values) {
        if (values.size() + range.last() - range.first() >= MAX_VALUES) {
            throw new BadInputException("the range " + text + " is too long");
        }
        LongStream.rangeClosed(range.first(), range.last()).forEach(n -> values.add(range.prefix() + n));
    }

    @Override
    public String toString() {
        return isAll() ? "all" : String.join(",", items.stream().map(Item::text).toList());
    }
}
