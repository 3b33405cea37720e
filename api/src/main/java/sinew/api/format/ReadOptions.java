package sinew.api.format;

import java.util.List;
import java.util.Optional;

/**
 * What the user said about a file's contents. A column is given by name, by a number from 1, or as {@code last}.
 *
 * @param labelColumn the column or variable that holds each frame's label
 * @param targets the columns or the variable that hold continuous targets
 * @param signals the signals, streams, columns or the variable to take as EMG; if none, the format finds it
 * @param anyQuantity true if the signals need not be EMG, as in a file of targets, so that none is left out for its name
 * @param channels the numbers, from 1, that Sinew will pick from each frame; none if it takes all. A format does not pick
 *     them. One that has come to leave out more columns than it once did gives those too, so that the numbers hold
 */
public record ReadOptions(
        Optional<String> labelColumn,
        List<String> targets,
        List<String> signals,
        boolean anyQuantity,
        List<Integer> channels) {
    public static final ReadOptions NONE = new ReadOptions(Optional.empty(), List.of(), List.of());

    public ReadOptions {
        targets = List.copyOf(targets);
        signals = List.copyOf(signals);
        channels = List.copyOf(channels);
    }

    /** For a file of EMG. */
    public ReadOptions(Optional<String> labelColumn, List<String> targets, List<String> signals) {
        this(labelColumn, targets, signals, false, List.of());
    }

    public ReadOptions withSignals(List<String> others) {
        return new ReadOptions(labelColumn, targets, others, anyQuantity, channels);
    }

    public ReadOptions withChannels(List<Integer> numbers) {
        return new ReadOptions(labelColumn, targets, signals, anyQuantity, numbers);
    }
}
