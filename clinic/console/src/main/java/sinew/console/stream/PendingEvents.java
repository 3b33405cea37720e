package sinew.console.stream;

import com.google.gson.JsonElement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What waits to be sent to one page: only the newest event of each name, so a slow page costs no memory. */
final class PendingEvents {
    private Map<String, Supplier<JsonElement>> waiting = new LinkedHashMap<>();
    private boolean closed;

    synchronized void put(String name, Supplier<JsonElement> data) {
        waiting.put(name, data);
        notifyAll();
    }

    /** Waits for events. It gives none once it has been closed. */
    synchronized Map<String, Supplier<JsonElement>> take() throws InterruptedException {
        while (waiting.isEmpty() && !closed) wait();
        if (closed) return Map.of();
        Map<String, Supplier<JsonElement>> taken = waiting;
        waiting = new LinkedHashMap<>();
        return taken;
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
