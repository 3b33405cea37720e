package sinew.dataset;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Numbers and selects the runs in one pass over some files. */
final class Numbering {
    private static final Set<String> REST = Set.of("0", "rest");

    private final CheckedOptions choices;
    private final UnmatchedOptions unmatched;
    private final Map<List<String>, Integer> counts = new HashMap<>();
    private final Map<Capture, Set<String>> unselected = new EnumMap<>(Capture.class);
    private boolean selectedAny;

    Numbering(CheckedOptions choices, UnmatchedOptions unmatched) {
        this.choices = choices;
        this.unmatched = unmatched;
    }

    /** The run that begins with the frame just read, unless it is not selected. */
    Optional<RepetitionPosition> begin(SignalReader reader) {
        String label = reader.originalLabel();
        boolean betweenGestures = label.isEmpty()
                && reader.header().labelled()
                && choices.targets().isEmpty();
        if (betweenGestures) return Optional.empty();
        String number = number(reader.file(), label, reader.repetition());
        if (!selects(Capture.LABEL, label) || !selects(Capture.REPETITION, number)) return Optional.empty();
        selectedAny = true;
        return Optional.of(new RepetitionPosition(reader.label(), number, reader.samples() - 1));
    }

    private String number(DataFile file, String label, String stated) {
        int order = counts.merge(List.of(file.subject(), file.session(), label), 1, Integer::sum);
        // NinaPro gives every rest the number 0.
        boolean unnumbered = stated.isEmpty() || (stated.equals("0") && REST.contains(label));
        return file.capture(Capture.REPETITION).orElse(unnumbered ? Integer.toString(order) : stated);
    }

    private boolean selects(Capture capture, String value) {
        unmatched.note(capture, value);
        if (choices.selects(capture, value)) return true;
        unselected.computeIfAbsent(capture, key -> new HashSet<>()).add(value.isEmpty() ? "unlabelled signal" : value);
        return false;
    }

    boolean selectedAny() {
        return selectedAny;
    }

    /** Why no run was selected. */
    String whyNone() {
        return unselected.isEmpty() ? "no sample has a label" : FileErrors.unselected(choices, unselected);
    }
}
