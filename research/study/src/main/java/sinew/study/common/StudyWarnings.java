package sinew.study.common;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What is said on standard error, kept for the report too. Each text counts once. */
public final class StudyWarnings {
    private final Consumer<String> listener;
    private final Set<String> departures = new LinkedHashSet<>();

    /** Sorted, because they come from several threads in any order. */
    private final Set<String> warnings = new TreeSet<>();

    StudyWarnings(Consumer<String> listener) {
        this.listener = listener;
    }

    /** The data is too small for the paper's protocol. */
    public void scaledDown(String how) {
        depart("scaled down: " + how);
    }

    /** Less is done than could be, to save time. The text names the option that does more. */
    public void sampled(String how) {
        depart("to save time, " + how);
    }

    private synchronized void depart(String text) {
        if (departures.add(text)) listener.accept(text);
    }

    public synchronized void warn(String text) {
        if (warnings.add(text)) listener.accept(text);
    }

    synchronized List<String> all() {
        return Stream.concat(
                        departures.stream().map(StudyWarnings::sentence),
                        warnings.stream().map(text -> "Warning: " + text + "."))
                .toList();
    }

    private static String sentence(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
    }
}
