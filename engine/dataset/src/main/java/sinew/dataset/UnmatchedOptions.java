package sinew.dataset;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Warns, once, of what the data options name and the data lacks. Several threads may use it. */
public final class UnmatchedOptions {
    private record Found(Capture capture, String value) {}

    private final String owner;
    private final CheckedOptions choices;
    private final Set<Object> unread;
    private final Set<Found> found = new HashSet<>();
    private final Set<Capture> told = EnumSet.noneOf(Capture.class);

    /**
     * Starts with nothing found.
     *
     * @param owner how a warning names the data
     * @param parts the files or sessions that must all be read before anything is known to be absent
     */
    public UnmatchedOptions(String owner, DataOptions options, Collection<?> parts) {
        this(owner, CheckedOptions.of(options), parts);
    }

    UnmatchedOptions(String owner, CheckedOptions choices, Collection<?> parts) {
        this.owner = owner;
        this.choices = choices;
        unread = new HashSet<>(parts);
    }

    /** Notes a value that the data has. A label comes under its old name. */
    public synchronized void note(Capture capture, String value) {
        found.add(new Found(capture, value));
    }

    /** After the last part, warns of all that is absent. */
    public synchronized void finished(Object part, Consumer<String> listener) {
        if (!unread.remove(part) || !unread.isEmpty()) return;
        for (Capture capture : Capture.values()) tell(capture, listener);
    }

    /** Warns ahead of the reading, for a capture whose values have all been noted. */
    synchronized void tell(Capture capture, Consumer<String> listener) {
        if (!told.add(capture)) return;
        Set<String> values = new HashSet<>();
        for (Found one : found) {
            if (one.capture() == capture) values.add(one.value());
        }
        if (capture == Capture.LABEL) {
            tellOfNames(values, listener);
            values.addAll(values.stream().map(choices.names()::of).toList());
        }
        choices.selection(capture)
                .warning(owner, capture, capture.option(), values)
                .ifPresent(listener);
    }

    /** A label that is not selected may never have been looked for. */
    private void tellOfNames(Set<String> labels, Consumer<String> listener) {
        List<String> unused = choices.names().unused(labels).stream()
                .filter(label -> choices.selects(Capture.LABEL, label))
                .toList();
        if (!unused.isEmpty()) {
            listener.accept(owner + " has no label " + FileErrors.some(unused) + ", which --names renames");
        }
    }
}
