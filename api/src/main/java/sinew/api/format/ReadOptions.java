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
 */
public record ReadOptions(
        Optional<String> labelColumn, List<String> targets, List<String> signals, boolean anyQuantity) {
    public static final ReadOptions NONE = new ReadOptions(Optional.empty(), List.of(), List.of());

    public ReadOptions {
        targets = List.copyOf(targets);
        signals = List.copyOf(signals);
    }

    /** For a file of EMG. */
    public ReadOptions(Optional<String> labelColumn, List<String> targets, List<String> signals) {
        this(labelColumn, targets, signals, false);
    }
}
