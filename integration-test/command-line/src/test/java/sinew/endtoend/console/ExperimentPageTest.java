package sinew.endtoend.console;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.endtoend.console.Browser.button;

import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.endtoend.Sinew;

/** A participant goes through an experiment on their own screen, which never learns the condition. */
class ExperimentPageTest {
    private static final String PROTOCOL = """
            name: secretstudy
            common: {labels: [rest, close, open]}
            conditions:
              secretone: {method: direct}
              secrettwo: {learner: knn}
            blocks:
              - steps:
                  - instruct: Sit <b>still</b>
                  - {calibrate: afresh, seconds: 2, rest: 1}
                  - {calibrate: optional, repetitions: 9, seconds: 1, rest: 0}
                  - {test: tac, trials: 2, timeout: 4}
                  - form: sus
            between: [break: 600, end-visit: Goodbye, instruct: Welcome]
            """;

    @TempDir
    private Path folder;

    private final List<String> fetched = new ArrayList<>();

    @Test
    void theParticipantsPageRunsTheStepsAndIsToldNothingOfThePipeline() throws Exception {
        Sinew sinew = new Sinew(folder);
        Files.writeString(sinew.file("p.yaml"), PROTOCOL);
        try (Served console = Served.start(
                        sinew, "--protocol", "p.yaml", "--device", "simulated:channels=8,rate=200,speed=4");
                Browser browser = new Browser(folder)) {
            String token =
                    console.process().awaitText("screen is at .*token=(\\w+)").group(1);
            Served wearer = new Served(console.process(), console.port(), token);
            browser.open(wearer.uri("/"));

            browser.read("Sit <b>still</b>");
            int first =
                    wearer.status().getAsJsonObject("experiment").get("screen").getAsInt();
            press(browser, "Continue");
            browser.see(button("Start"));
            wearer.post("next", "{'screen': " + first + "}", 400);
            wearer.post("decline", "", 400);
            fetched.add(wearer.post("hold", "", 200).toString());
            assertThat(wearer.post("next", "", 400).toString()).contains("resume");
            wearer.post("resume", "", 200);

            watch(wearer, browser, "calibrate");
            stopHalfWayThroughAnotherCalibration(wearer, browser);
            press(browser, "No, go on");
            watch(wearer, browser, "test");
            assertThat(console.setup("repetitions"))
                    .as("none of the broken-off calibration")
                    .hasSize(3);
            for (int question = 1; question <= 10; question++) {
                browser.click("(//fieldset)[" + question + "]//label[span='3']");
            }
            press(browser, "Save the answers");
            browser.read("Take a break");
            wearer.post("answer", "{'form': 'sus', 'answers': [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}", 409);
            assertThat(browser.scriptErrors()).isEmpty();

            assertThatNothingElseIsOpenTo(wearer);
            assertThat(String.join("\n", fetched))
                    .doesNotContainPattern("(?i)secret|direct|ridge|envelope|knn|learner|controller|sets positions");
            assertThat(console.json("/api/results").toString()).contains("secretone", "ridge", "\"score\":50");
            assertThat(console.post("skip", "", 200).get("experiment").toString())
                    .contains("secretstudy");
            browser.read("Goodbye");
            assertThat(wearer.post("next", "", 400).toString()).contains("the visit is over");
        }
    }

    /** The page drops a quick second Enter, as a tremor's, unless another key such as Shift comes between. */
    private static void press(Browser browser, String text) throws Exception {
        browser.press(button(text), "\uE008" + "\uE000" + Browser.ENTER);
    }

    /** Starts the next task, and keeps what the page is sent until it is over. */
    private void watch(Served wearer, Browser browser, String kind) throws Exception {
        try (Events events = new Events(wearer)) {
            press(browser, "Start");
            events.await(
                    "status",
                    status ->
                            fetched.add(status.toString()) && status.toString().contains("\"kind\":\"" + kind));
            events.await("decision", decision -> fetched.add(decision.toString()));
            events.await(
                    "status",
                    status ->
                            fetched.add(status.toString()) && !status.toString().contains("\"kind\":\"" + kind));
        }
    }

    private static void stopHalfWayThroughAnotherCalibration(Served wearer, Browser browser) throws Exception {
        try (Events events = new Events(wearer)) {
            press(browser, "Record");
            events.await("status", status -> status.toString().matches(".*\"repetition\":[2-9].*"));
            wearer.post("stop", "", 200);
        }
    }

    private void assertThatNothingElseIsOpenTo(Served wearer) throws Exception {
        for (String route : List.of("/", "/api/setup", "/api/tests"))
            fetched.add(wearer.get(route).body());
        for (String route :
                List.of("results", "results.csv", "patient", "plugins", "warnings", "confusion", "patterns")) {
            assertThat(wearer.get("/api/" + route).statusCode()).as(route).isEqualTo(404);
        }
        for (String action : List.of("skip", "use", "undo", "cue", "submit", "calibrate")) wearer.post(action, "", 404);
        assertThat(Served.HTTP
                        .send(
                                HttpRequest.newBuilder(wearer.uri("/api/shell"))
                                        .POST(BodyPublishers.ofString("{\"line\": \"status\"}"))
                                        .build(),
                                BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(404);
    }
}
