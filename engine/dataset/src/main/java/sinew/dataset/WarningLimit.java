package sinew.dataset;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Lets the first few warnings of each kind through, where a kind is a text apart from its numbers. */
final class WarningLimit {
    private static final int SHOWN = 3;

    private final Map<String, Set<String>> shown = new HashMap<>();

    synchronized void tell(String file, String warning, Consumer<String> listener) {
        Set<String> alike = shown.computeIfAbsent(warning.replaceAll("[\\d.]+", "#"), kind -> new HashSet<>());
        String message = file + ": " + warning;
        if (alike.size() == SHOWN || !alike.add(message)) return;
        listener.accept(alike.size() == SHOWN ? message + " (further warnings like this are not shown)" : message);
    }
}
