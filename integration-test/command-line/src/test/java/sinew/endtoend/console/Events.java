package sinew.endtoend.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.fail;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;

/** One page's stream of events. It reads only when asked to, so otherwise it is as slow as a page can be. */
final class Events implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Socket socket;
    private final BufferedReader lines;

    Events(Served served) throws IOException {
        // Version 1.0 has no chunks to undo.
        socket = served.send(
                "GET /api/events?token=" + served.token() + " HTTP/1.0\r\nHost: " + served.host() + "\r\n\r\n");
        lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    JsonObject await(String name, Predicate<JsonObject> wanted) throws IOException {
        Instant deadline = Instant.now().plus(PATIENCE);
        for (String line = lines.readLine();
                line != null && Instant.now().isBefore(deadline);
                line = lines.readLine()) {
            if (!line.equals("event: " + name)) continue;
            JsonObject data = JsonParser.parseString(lines.readLine().substring("data: ".length()))
                    .getAsJsonObject();
            if (wanted.test(data)) return data;
        }
        return fail("the wanted " + name + " never came");
    }

    void awaitEnd() throws IOException {
        lines.transferTo(Writer.nullWriter());
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
