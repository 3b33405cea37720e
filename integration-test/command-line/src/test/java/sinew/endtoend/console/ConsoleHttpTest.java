package sinew.endtoend.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.endtoend.Sinew;
import sinew.testsupport.Shared;

/** The console's routes and guards, on one calibrated session whose signal advances only when it is asked to. */
class ConsoleHttpTest {
    private static final int STEP_SAMPLES = 50;

    @TempDir
    static Path folder;

    private static Sinew sinew;
    private static Served served;

    @BeforeAll
    static void startAndCalibrate() throws Exception {
        sinew = new Sinew(folder);
        served = Served.start(
                sinew,
                "--device",
                "simulated:speed=max",
                "--features",
                "rms",
                "--learner",
                "lda",
                "--output",
                "csv:file=decisions.csv");
        served.finish(
                "calibrate", "{'labels': ['rest', 'close', 'open'], 'repetitions': 3, 'seconds': 1, 'rest': 0.5}");
    }

    @AfterAll
    static void stop() {
        if (served != null) served.close();
    }

    private static int statusOf(String target, String rest) throws IOException {
        try (Socket socket = served.send(target + " HTTP/1.1\r\n" + rest)) {
            String start = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
            return Integer.parseInt(start.substring("HTTP/1.1 ".length()));
        }
    }

    private static String ownHost() {
        return "Host: " + served.host() + "\r\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"GET /", "GET /api/events", "GET /api/setup", "GET /api/results.csv", "POST /api/actions/resume"
            })
    void everyRouteNeedsTheToken(String target) throws IOException {
        assertThat(statusOf(target, ownHost() + "\r\n")).isEqualTo(403);
        assertThat(statusOf(target + "?token=" + served.token().substring(1), ownHost() + "\r\n"))
                .isEqualTo(403);
        assertThat(statusOf(target + "?token=" + served.token(), ownHost() + "\r\n"))
                .isEqualTo(200);
    }

    @Test
    void onlyThePagesOwnFilesAreServedAndOnlyWithTheToken() throws IOException {
        String files = "GET /files/" + served.token();
        assertThat(statusOf(files + "/main.js", ownHost() + "\r\n")).isEqualTo(200);
        assertThat(statusOf("GET /files/wrong/main.js", ownHost() + "\r\n")).isEqualTo(403);
        assertThat(statusOf(files + "/../META-INF/MANIFEST.MF?token=" + served.token(), ownHost() + "\r\n"))
                .isEqualTo(404);
    }

    @Test
    void anotherHostOrOriginIsRefusedEvenWithTheToken() throws Exception {
        String hold = "POST /api/actions/hold?token=" + served.token();
        assertThat(statusOf(hold, "Host: other.invalid:" + served.port() + "\r\n\r\n"))
                .isEqualTo(403);
        for (String origin : List.of("http://other.invalid", "http://127.0.0.1", "null")) {
            assertThat(statusOf(hold, ownHost() + "Origin: " + origin + "\r\n\r\n"))
                    .isEqualTo(403);
        }
        assertThat(served.post("stop", "", 200).get("held").getAsBoolean()).isFalse();
        assertThat(served.get("/")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void itListensOnLoopbackAlone() throws IOException {
        Path sockets = Path.of("/proc/net/tcp6");
        Shared.require(Files.exists(sockets), "Linux's table of sockets");
        List<String> lines = new ArrayList<>(Files.readAllLines(sockets));
        lines.addAll(Files.readAllLines(sockets.resolveSibling("tcp")));
        String port = String.format(":%04X ", served.port());
        assertThat(lines)
                .filteredOn(line -> line.matches(" *\\d+: \\w+" + port + "\\S+ 0A .*"))
                .singleElement()
                .asString()
                .contains("0100007F" + port);
    }

    @Test
    void anOversizedRequestIsRefusedBeforeItsEndHasCome() throws IOException {
        String use = "POST /api/actions/use?token=" + served.token();
        assertThat(statusOf(use, ownHost() + "Content-Length: 1000000000\r\n\r\n{"))
                .isEqualTo(413);
        String chunk = "ffffff\r\n" + " ".repeat(64 * 1024 + 1);
        assertThat(statusOf(use, ownHost() + "Transfer-Encoding: chunked\r\n\r\n" + chunk))
                .isEqualTo(413);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            use       | {'learner': [{'id': 'knn', 'settings': {'k': '0'}}]}                     | learner.0.k   | k must be
            use       | {'filter': [{'id': 'none'}, {'id': 'notch', 'settings': {'q': '1,5'}}]}  | filter.1.q    | not '1,5'
            use       | {'output': [{'id': 'csv'}]}                                              | output.0.file | required
            use       | {'learner': 'nothing'}                                                   |               | choose from
            gain      | {'label': 'close', 'gain': 'NaN'}                                        | gain          | must be a number
            limit     | {'joint': 'hand', 'min': 0.8, 'max': 0.2}                                |               | MIN <= MAX
            calibrate | {'labels': ['close'], 'seconds': 0}                                      | seconds       | from 0.2 to 120
            forget    | {'id': 999}                                                              | id            | no kept repetition
            assess    | {'test': 'tac', 'settings': {'trials': 'many'}}                          | trials        | whole number
            map       | {'label':                                                                |               | not valid JSON
            """)
    void badInputNamesItsFieldAndChangesNothing(String action, String body, String field, String words)
            throws Exception {
        List<JsonElement> history = served.setup("history");
        JsonObject refusal = served.post(action, body, 400);
        assertThat(refusal.get("error").getAsString()).contains(words);
        assertThat(refusal.has("field") ? refusal.get("field").getAsString() : null)
                .isEqualTo(field);
        assertThat(served.setup("history")).isEqualTo(history);
    }

    @Test
    void theLastRepetitionIsRedoneInOneChange() throws Exception {
        List<JsonElement> before = served.setup("repetitions");
        JsonElement last = before.get(before.size() - 1);
        served.finish("redo", "{'id': " + last.getAsJsonObject().get("id") + "}");
        assertThat(served.setup("repetitions")).hasSameSizeAs(before).doesNotContain(last);
        served.post("undo", "", 200);
        assertThat(served.setup("repetitions")).isEqualTo(before);
    }

    @Test
    void anUndoThatWasMeantForAnotherChangeIsRefused() throws Exception {
        JsonElement seen =
                served.post("gain", "{'label': 'close', 'gain': 2}", 200).get("revision");
        served.post("undo", "{'revision': " + seen + "}", 200);
        List<JsonElement> history = served.setup("history");
        served.post("undo", "{'revision': " + seen + "}", 409);
        served.post("revert", "{'number': 1, 'revision': " + seen + "}", 409);
        assertThat(served.setup("history")).isEqualTo(history);
    }

    /** The arm makes the same gesture for close and for power, which only a model that had seen them could hide. */
    @Test
    void confusionIsScoredOnRepetitionsLeftOut() throws Exception {
        JsonElement start = served.post("use", "{'learner': 'knn:k=1'}", 200).get("revision");
        served.finish("calibrate", "{'labels': ['power'], 'repetitions': 3, 'seconds': 1, 'rest': 0.5}");
        List<JsonElement> rows = served.json("/api/confusion")
                .getAsJsonObject()
                .getAsJsonArray("windows")
                .asList();
        served.post("revert", "{'number': " + (start.getAsInt() - 1) + "}", 200);

        // A second holds 17 windows of 200 ms, 50 ms apart.
        assertThat(rows.get(2)).hasToString("[0,0,51,0,0]");
        int closeAsPower = rows.get(1).getAsJsonArray().get(3).getAsInt();
        int powerAsClose = rows.get(3).getAsJsonArray().get(1).getAsInt();
        assertThat(closeAsPower + powerAsClose).isGreaterThan(10);
    }

    @Test
    void aRoundEndsWhenItsLastPageHasClosed() throws Exception {
        served.post("use", "{'device': 'simulated'}", 200);
        try (Events page = new Events(served)) {
            served.post("calibrate", "{'labels': ['flex'], 'rest': 120}", 200);
            page.await("status", status -> Served.taskState(status).equals("running"));
            served.post("calibrate", "{'labels': ['extend']}", 409);
        }
        JsonObject status;
        do {
            Thread.sleep(100);
            status = served.post("resume", "", 200);
        } while (Served.taskState(status).equals("running"));
        served.post("use", "{'device': 'simulated:speed=max'}", 200);
        assertThat(Served.taskState(status)).isEqualTo("stopped");
        assertThat(status.get("labels").toString()).doesNotContain("flex");
    }

    @Test
    void tenPagesThatNeverReadAndAnUpdateOfTheBundleLoseNoDecision() throws Exception {
        long start = served.post("resume", "", 200).get("samples").getAsLong();
        String bundle = Served.bundleId(sinew);
        List<Events> stalled = new ArrayList<>();
        for (int i = 0; i < 10; i++) stalled.add(new Events(served));
        try (Events before = new Events(served)) {
            before.await("status", any -> true);
            sinew.run("shell", "await 200; update " + bundle + "; await 1").succeeded();
            before.awaitEnd();
        }
        try (Events after = new Events(served)) {
            after.await("status", any -> true);
            sinew.run("shell", "await 2").succeeded();
            after.await("decision", decision -> decision.get("sample").getAsLong() > start + 203_000 - STEP_SAMPLES);
        }
        for (Events page : stalled) page.close();

        List<String> rows = Files.readAllLines(folder.resolve("decisions.csv")).stream()
                .skip(1)
                .filter(row -> sampleOf(row) > start + 1000)
                .toList();
        assertThat(rows).hasSize(202_000 / STEP_SAMPLES).allMatch(row -> row.contains(",active,"));
    }

    private static long sampleOf(String row) {
        return Long.parseLong(row.substring(0, row.indexOf(',')));
    }

    @Test
    void aBusyPortIsRefusedByName(@TempDir Path other) throws Exception {
        String port = Integer.toString(served.port());
        new Sinew(other).run("run", "--device", "simulated", "--console", port).refused(port, "in use");
    }
}
