package sinew.console.stream;

import static jakarta.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import sinew.console.http.Refusal;

/** The open streams of server-sent events. Each is written by its own request's thread, and delays no other. */
public final class EventStreams implements AutoCloseable {
    private static final int MOST_STREAMS = 32;

    /** At {@code speed=max} decisions come far faster than a page can show them. */
    private static final int PAUSE_MILLIS = 4;

    private final List<PendingEvents> mailboxes = new CopyOnWriteArrayList<>();
    private boolean closed;

    /** Never waits. The data is made on the threads that send it, if it is sent at all. */
    void publish(String name, Supplier<JsonElement> data) {
        mailboxes.forEach(pending -> pending.put(name, data));
    }

    boolean watched() {
        return !mailboxes.isEmpty();
    }

    /** Sends events until the page leaves or the console stops. */
    public void stream(HttpServletResponse response) throws IOException, InterruptedException {
        PendingEvents pending = open();
        try {
            response.setContentType("text/event-stream;charset=utf-8");
            OutputStream out = response.getOutputStream();
            out.flush();
            for (var events = pending.take(); !events.isEmpty(); events = pending.take()) {
                out.write(encode(events));
                out.flush();
                Thread.sleep(PAUSE_MILLIS);
            }
        } finally {
            mailboxes.remove(pending);
        }
    }

    private synchronized PendingEvents open() {
        if (closed) throw new Refusal(SC_SERVICE_UNAVAILABLE, "the console is stopping");
        if (mailboxes.size() >= MOST_STREAMS) {
            throw new Refusal(SC_SERVICE_UNAVAILABLE, MOST_STREAMS + " streams are open already: close one");
        }
        PendingEvents pending = new PendingEvents();
        mailboxes.add(pending);
        return pending;
    }

    private static byte[] encode(Map<String, Supplier<JsonElement>> events) {
        StringBuilder text = new StringBuilder();
        events.forEach((name, data) -> text.append("event: ")
                .append(name)
                .append("\ndata: ")
                .append(data.get())
                .append("\n\n"));
        return text.toString().getBytes(UTF_8);
    }

    @Override
    public synchronized void close() {
        closed = true;
        mailboxes.forEach(PendingEvents::close);
    }
}
