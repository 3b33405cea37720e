package sinew.core.signal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Layout;
import sinew.api.Signal;

/**
 * The channels that a pipeline uses, in the user's order.
 *
 * @param numbers counted from 1; none means all
 */
public record ChannelSelection(List<Integer> numbers) {
    public static final ChannelSelection ALL = new ChannelSelection(List.of());
    private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:-(\\d{1,5}))?");

    public ChannelSelection {
        numbers = List.copyOf(numbers);
    }

    /** Reads {@code all}, or a list of numbers and ranges such as {@code 1-8,12}. */
    public static ChannelSelection parse(String text) {
        if (text.equals("all")) return ALL;
        Set<Integer> numbers = new LinkedHashSet<>();
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first == 0 || last < first) {
                throw new BadInputException(
                        "--channels takes numbers from 1 and rising ranges, such as 1-8,12, not '" + text + "'");
            }
            for (int number = first; number <= last; number++) {
                if (!numbers.add(number)) throw new BadInputException("--channels names channel " + number + " twice");
            }
        }
        return new ChannelSelection(List.copyOf(numbers));
    }

    /** The chosen channels' places in a frame of that many. */
    public int[] indices(int available) {
        if (numbers.isEmpty()) return IntStream.range(0, available).toArray();
        for (int number : numbers) {
            if (number > available) {
                throw new BadInputException("--channels asks for channel " + number + ", but there are " + available);
            }
        }
        return numbers.stream().mapToInt(number -> number - 1).toArray();
    }

    /** The signal of the chosen channels, in the given layout or else the one that can be assumed. */
    public Signal describe(Signal whole, @Nullable String layout) {
        int channels = indices(whole.channels()).length;
        Layout assumed = channels == whole.channels() ? whole.layout() : Layout.usual(channels);
        return new Signal(
                channels, whole.rate(), whole.unit(), layout == null ? assumed : Layout.parse(layout, channels));
    }

    @Override
    public String toString() {
        return numbers.isEmpty() ? "all" : numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
