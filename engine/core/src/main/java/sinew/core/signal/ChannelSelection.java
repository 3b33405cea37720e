package sinew.core.signal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sinew.api.AuxiliaryStream;
import sinew.api.BadInputException;
import sinew.api.Layout;
import sinew.api.Signal;

/**
 * The channels that a pipeline uses, in the user's order.
 *
 * @param numbers counted from 1; none means all that are EMG
 * @param auxiliary those that are not EMG
 */
public record ChannelSelection(List<Integer> numbers, List<Integer> auxiliary) {
    public static final ChannelSelection ALL = new ChannelSelection(List.of(), List.of());
    private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:-(\\d{1,5}))?");

    public ChannelSelection {
        numbers = List.copyOf(numbers);
        auxiliary = List.copyOf(auxiliary);
    }

    /** Reads {@code all}, or a list of numbers and ranges such as {@code 1-8,12}. */
    public static ChannelSelection parse(String text) {
        return text.equals("all") ? ALL : new ChannelSelection(numbers("--channels", text), List.of());
    }

    /** Reads {@code none}, or such a list. */
    public static List<Integer> parseAuxiliary(String text) {
        return text.equals("none") ? List.of() : numbers("--auxiliary", text);
    }

    private static List<Integer> numbers(String option, String text) {
        Set<Integer> numbers = new LinkedHashSet<>();
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first == 0 || last < first) {
                throw new BadInputException(
                        option + " takes numbers from 1 and rising ranges, such as 1-8,12, not '" + text + "'");
            }
            for (int number = first; number <= last; number++) {
                if (!numbers.add(number)) throw new BadInputException(option + " names channel " + number + " twice");
            }
        }
        return List.copyOf(numbers);
    }

    /** The same, but that these channels are not EMG, whether or not they were selected. */
    public ChannelSelection withAuxiliary(List<Integer> others) {
        List<Integer> left =
                numbers.stream().filter(number -> !others.contains(number)).toList();
        if (left.isEmpty() && !numbers.isEmpty()) throw noEmg();
        return new ChannelSelection(left, others);
    }

    private static BadInputException noEmg() {
        return new BadInputException("--auxiliary leaves no channel of EMG");
    }

    /** The auxiliary channels' places in a frame of that many. */
    public int[] auxiliaryIndices(int available) {
        try {
            return indices("--auxiliary", auxiliary, available);
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.getMessage() + "; of a file, name the signals too if some were left out as not EMG", e);
        }
    }

    /** The stream that they make, if there are any. */
    public List<AuxiliaryStream> auxiliaryStreams(double rate) {
        List<String> names = IntStream.rangeClosed(1, auxiliary.size())
                .mapToObj(Integer::toString)
                .toList();
        return names.isEmpty() ? List.of() : List.of(new AuxiliaryStream(AuxiliaryStream.CHOSEN, names, rate));
    }

    /** What {@link #parseAuxiliary} reads. */
    public String auxiliaryText() {
        return auxiliary.isEmpty() ? "none" : new ChannelSelection(auxiliary, List.of()).toString();
    }

    /** The chosen channels' places in a frame of that many. */
    public int[] indices(int available) {
        if (auxiliaryIndices(available).length == available && available > 0) throw noEmg();
        if (!numbers.isEmpty()) return indices("--channels", numbers, available);
        return IntStream.range(0, available)
                .filter(index -> !auxiliary.contains(index + 1))
                .toArray();
    }

    private static int[] indices(String option, List<Integer> numbers, int available) {
        for (int number : numbers) {
            if (number > available) {
                throw new BadInputException(option + " asks for channel " + number + ", but there are " + available);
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
