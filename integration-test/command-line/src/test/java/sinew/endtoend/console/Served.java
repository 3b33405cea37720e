package sinew.endtoend.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import sinew.endtoend.Sinew;
import sinew.endtoend.Started;

/** A running session with its console, as an HTTP client sees it. */
record Served(Started process, int port, String token) implements AutoCloseable {
    static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private static final int PATIENCE_MILLIS = 60_000;

    static Served start(Sinew sinew, String... options) throws IOException, InterruptedException {
        Started process = sinew.start(Stream.concat(Stream.of("run", "--console", "0"), Stream.of(options))
                .toArray(String[]::new));
        try {
            MatchResult address = process.awaitText("http://127\\.0\\.0\\.1:(\\d+)/\\?token=(\\w+)\\n");
            process.awaitText("attach with");
            return new Served(process, Integer.parseInt(address.group(1)), address.group(2));
        } catch (AssertionError e) {
            process.close();
            throw e;
        }
    }

    /** The number by which Felix's commands know the console's bundle. */
    static String bundleId(Sinew sinew) throws IOException, InterruptedException {
        String listing = sinew.run("shell", "lb -s").out();
        return listing.replaceAll("(?s).*\\n *(\\d+)\\|[^\\n]*sinew\\.console .*", "$1");
    }

    String host() {
        return "127.0.0.1:" + port;
    }

    URI uri(String path) {
        return URI.create("http://" + host() + path + "?token=" + token);
    }

    /** A view that paints nothing live, which a browser without a graphics card does slowly. */
    URI quietView() {
        return URI.create(uri("/") + "#patient");
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return HTTP.send(HttpRequest.newBuilder(uri(path)).build(), BodyHandlers.ofString());
    }

    JsonElement json(String path) throws IOException, InterruptedException {
        HttpResponse<String> response = get(path);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return JsonParser.parseString(response.body());
    }

    /** The answer to an action that must end with that status. The body is JSON with ' for its quotes. */
    JsonObject post(String action, String body, int status) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(uri("/api/actions/" + action))
                .POST(BodyPublishers.ofString(body.replace('\'', '"')))
                .build();
        HttpResponse<String> response = HTTP.send(request, BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        return JsonParser.parseString(response.body()).getAsJsonObject();
    }

    /** Starts a task, and gives the status once it has ended. */
    JsonObject finish(String action, String body) throws IOException, InterruptedException {
        post(action, body, 200);
        try (Events events = new Events(this)) {
            return events.await("status", status -> !taskState(status).equals("running"));
        }
    }

    JsonObject status() throws IOException {
        try (Events events = new Events(this)) {
            return events.await("status", any -> true);
        }
    }

    List<JsonElement> setup(String list) throws IOException, InterruptedException {
        return json("/api/setup").getAsJsonObject().getAsJsonArray(list).asList();
    }

    static String taskState(JsonObject status) {
        return status.getAsJsonObject("task").get("state").getAsString();
    }

    /** Sends these very bytes, which an HTTP client would correct, over a connection with little room to receive. */
    Socket send(String request) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(1024);
        socket.setSoTimeout(PATIENCE_MILLIS);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.getOutputStream().write(request.getBytes(UTF_8));
        return socket;
    }

    @Override
    public void close() {
        process.close();
    }
}
