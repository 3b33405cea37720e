package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Experiments on the simulated arm, from the protocol file to the report. */
class ExperimentTest {
    private static final String ARM = "simulated:channels=8,rate=200,";
    private static final String PROTOCOL = """
            name: pilot
            common:
              labels: [rest, close, open, flex, extend]
            conditions:
              position: {method: direct}
              velocity: {method: stepwise}
            blocks:
              - steps:
                  - calibrate: afresh
                    seconds: 1
                    rest: 1
                  - test: tac
                    trials: 6
                    timeout: 6
                    dwell: 1
                    rest: 0.5
                  - form: sus
            between:
              - break: 1
            """;
    private static final String START = "experiment wait; experiment next\n";

    @TempDir
    private Path folder;

    private Sinew sinew;

    @BeforeEach
    void install() throws Exception {
        sinew = new Sinew(folder);
        Files.writeString(sinew.file("pilot.yaml"), PROTOCOL);
    }

    private static String[] run(String patient, String arm, String... more) {
        List<String> line = new ArrayList<>(
                List.of("run", "--patient", patient, "--protocol", "pilot.yaml", "--device", ARM + arm));
        line.addAll(List.of(more));
        return line.toArray(String[]::new);
    }

    @Test
    void twoConditionsGoFromTheProtocolToTheReportThroughAKill() throws Exception {
        sinew.run("patient", "create", "ann").succeeded();
        sinew.run("patient", "create", "bob").succeeded();
        List<JsonElement> beforeTheKill = killInTheFirstRound();
        assertThat(beforeTheKill).hasSizeBetween(2, 5);

        resumeWhileTheWearerTriesToMove();
        sinew.run(run("bob", "speed=max,seed=2")).succeeded();
        JsonObject report = sinew.run("study experiment pilot --report r.html --csv r.csv --json".split(" "))
                .json()
                .getAsJsonObject();

        List<Map<String, String>> rows = table("r.csv");
        List<String> expected = new ArrayList<>();
        for (String part : List.of("ann position 1", "ann velocity 1", "bob velocity 1", "bob position 1")) {
            IntStream.rangeClosed(1, 6).forEach(trial -> expected.add(part + " " + trial));
        }
        List<Map<String, String>> trials =
                rows.stream().filter(row -> !row.get("trial").isEmpty()).toList();
        assertThat(trials)
                .map(row -> String.join(
                        " ", row.get("participant"), row.get("condition"), row.get("block"), row.get("trial")))
                .isEqualTo(expected);
        assertThat(trials.subList(0, 6))
                .map(row -> row.get("target.hand") + " " + row.get("target.flexion"))
                .doesNotHaveDuplicates();
        assertThat(trials.subList(0, beforeTheKill.size()))
                .map(row -> row.get("errorRate"))
                .isEqualTo(beforeTheKill.stream()
                        .map(trial -> trial.getAsJsonObject().get("errorRate").getAsString())
                        .toList());

        List<String> seeds = rows.stream()
                .map(row -> row.get("settings.seed"))
                .filter(seed -> !seed.isEmpty())
                .toList();
        assertThat(seeds).containsExactly(seeds.get(0), seeds.get(0), seeds.get(2), seeds.get(2));
        assertThat(seeds.get(0)).isNotEqualTo(seeds.get(2));

        assertThatTheErrorRatesAreComparedInPairs(trials, report);
        assertThat(report.getAsJsonObject("summary").get("sus").toString())
                .isEqualTo("{\"position\":{\"score\":50},\"velocity\":{\"score\":100}}");
        assertThat(sinew.file("r.html")).content().contains("are simulated", "<svg", "velocity − position");
    }

    /** Returns the trials that were stored by then. */
    private List<JsonElement> killInTheFirstRound() throws Exception {
        Files.writeString(sinew.file("first.gosh"), START + START + "experiment wait");
        try (Started session = sinew.start(run("ann", "speed=8", "--script", "first.gosh"))) {
            session.awaitText("\n3 of 6: ");
        }
        List<JsonElement> results = sinew.run("patient", "show", "ann", "--json")
                .json()
                .getAsJsonObject()
                .getAsJsonArray("results")
                .asList();
        JsonObject round = results.get(results.size() - 1).getAsJsonObject().getAsJsonObject("content");
        return round.getAsJsonArray("trials").asList();
    }

    /** The wearer contracts, and the user types 'resume', at the restart, in the break and after the change. */
    private void resumeWhileTheWearerTriesToMove() throws Exception {
        String strain =
                "status --json; resume; cue close; await 1; cue open; await 1; cue rest; await 2; status --json\n";
        String answer = "experiment wait; assess sus --answers ";
        Files.writeString(
                sinew.file("second.gosh"),
                "experiment wait\n" + strain + START + answer + "3,3,3,3,3,3,3,3,3,3\n"
                        + strain + START + "experiment wait\n" + strain + START
                        + answer + "5,1,5,1,5,1,5,1,5,1\nexperiment wait");
        Result resumed = sinew.run(run("ann", "speed=max", "--script", "second.gosh", "--output", "csv:file=steps.csv"))
                .succeeded();
        assertThat(resumed.err()).contains("goes on where it stopped", "The experiment is over");

        List<JsonObject> states = resumed.jsonLines();
        assertThat(states).hasSize(6);
        for (int i = 0; i < states.size(); i += 2) {
            assertThat(states.get(i + 1).get("samples").getAsLong()
                            - states.get(i).get("samples").getAsLong())
                    .isEqualTo(800);
            for (String field : List.of("hand", "flexion", "rotation")) {
                assertThat(states.get(i + 1).get(field)).isEqualTo(states.get(i).get(field));
            }
        }
        assertThat(table("steps.csv"))
                .as("every step from the restart until the test is started")
                .filteredOn(step -> Integer.parseInt(step.get("sample")) <= 800)
                .map(step -> step.get("state"))
                .containsOnly("hold");
    }

    /** With two pairs, t is their sum over their difference, and has Cauchy's distribution. */
    private static void assertThatTheErrorRatesAreComparedInPairs(List<Map<String, String>> trials, JsonObject report) {
        double[] means = IntStream.range(0, 4)
                .mapToDouble(round -> trials.subList(6 * round, 6 * round + 6).stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("errorRate")))
                        .average()
                        .orElseThrow())
                .toArray();
        double ann = means[1] - means[0];
        double bob = means[2] - means[3];
        JsonObject test = report.getAsJsonArray("tests").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(one -> one.get("score").getAsString().equals("errorRate"))
                .findFirst()
                .orElseThrow();
        assertThat(test.get("difference").getAsDouble()).isCloseTo((ann + bob) / 2, within(1e-3));
        assertThat(test.get("p").getAsDouble())
                .isCloseTo(1 - 2 / Math.PI * Math.atan(Math.abs((ann + bob) / (ann - bob))), within(1e-3));
    }

    /** Only the cells that lie between quotes have commas, and none of those is read. */
    private List<Map<String, String>> table(String name) throws Exception {
        List<List<String>> lines = Files.readAllLines(sinew.file(name)).stream()
                .map(line -> List.of(line.replaceAll("\"[^\"]*\"", "").split(",", -1)))
                .toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (List<String> line : lines.subList(1, lines.size())) {
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < line.size(); i++) row.put(lines.get(0).get(i), line.get(i));
            rows.add(row);
        }
        return rows;
    }

    @Test
    void whatWouldFailLaterOrForAnotherParticipantIsRefusedBeforeTheFirstTrial() throws Exception {
        Files.writeString(sinew.file("bad.yaml"), """
                name: bad
                conditions:
                  fine: {labels: [rest, close, open]}
                  lame: {labels: [rest, close]}
                  absent: {learner: oracle}
                  mismatched: {learner: lda, controller: direct}
                blocks:
                  - steps:
                      - calibrate: more
                      - test: tac
                      - {test: fitts, dwell: 20}
                """);

        Result refused = sinew.run("run", "--protocol", "bad.yaml", "--device", ARM + "speed=max")
                .refused(
                        "bad.yaml, line 5: under absent, there is no learner 'oracle'",
                        "bad.yaml, line 6: under mismatched,",
                        "bad.yaml, line 10: under lame, no joint can be moved there and back",
                        "bad.yaml, line 11: under fine, dwell must be shorter");
        assertThat(refused.err()).doesNotContain("step 1");
    }
}
