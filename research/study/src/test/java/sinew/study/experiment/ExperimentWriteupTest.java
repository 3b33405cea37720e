package sinew.study.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sinew.assessment.Participation;
import sinew.assessment.StoredParticipant;
import sinew.report.Report;

class ExperimentWriteupTest {
    private static final List<String> CONDITIONS = List.of("direct", "stepwise");

    private static JsonObject result(String who, String condition, int block, int round, String fields) {
        return JsonParser.parseString("{participant: " + who + ", condition: " + condition + ", block: " + block
                        + ", round: " + round + ", " + fields + "}")
                .getAsJsonObject();
    }

    private static StoredParticipant participant(
            String id, String original, boolean simulated, List<JsonObject> results) {
        return new StoredParticipant(
                id,
                Instant.EPOCH,
                new Participation("tac", original, 1, simulated, "", CONDITIONS, CONDITIONS, 1, List.of()),
                results);
    }

    /** Four scores under direct control, and then four under stepwise. */
    private static StoredParticipant usability(String id, double... scores) {
        return participant(
                id,
                id,
                false,
                IntStream.range(0, scores.length)
                        .mapToObj(
                                i -> result(id, CONDITIONS.get(i / 4), i % 4 + 1, 1, "test: sus, score: " + scores[i]))
                        .toList());
    }

    private static Report report(StoredParticipant... all) {
        List<String> notes = new ArrayList<>();
        return ExperimentWriteup.write(Selection.participants(List.of(all), notes::add), notes, new JsonObject());
    }

    /** The scores are those of Table II of Egle et al., who give the means 79.38, 68.75, 55.63 and 75.00. */
    @Test
    void thePapersUsabilityScoresGiveItsMeansAndNothingElseIsCounted() {
        StoredParticipant first = usability("p1", 70, 77.5, 85, 85, 55, 57.5, 77.5, 85);
        Report report = report(
                first,
                usability("p2", 45, 52.5, 60, 65, 72.5, 70, 77.5, 80),
                usability("halfway", 0, 0, 0, 0),
                participant("imported", "p1", false, first.results()),
                participant(
                        "arm",
                        "arm",
                        true,
                        usability("arm", 0, 0, 0, 0, 0, 0, 0, 0).results()));

        assertThat(report.json()
                        .getAsJsonObject("figures")
                        .get("sus.participants")
                        .toString())
                .contains("\"y\":[79.375,55.625]", "\"y\":[68.75,75]");
        assertThat(report.json().getAsJsonObject("figures").get("sus.score").toString())
                .as("the learning curve of direct control")
                .contains("\"y\":[57.5,65,72.5,75]");
        assertThat(report.json().get("tests").toString()).contains("\"n\":2,\"difference\":4.375");
        assertThat(String.join("\n", report.notes()))
                .contains("imported is a copy of p1", "arm was simulated", "condition: 4 results", "equally often");
    }

    /** 7, 8 and 13 successes of 21 give the 44.4 ± 15.3 that the paper has for its first session. */
    @Test
    void aBlockHasTheSpreadOfItsRoundsAndOtherSettingsAreKeptApart() {
        List<JsonObject> results = new ArrayList<>();
        for (String condition : CONDITIONS) {
            int[] successes = {7, 8, 13, 21};
            for (int i = 0; i < successes.length; i++) {
                String fields = "test: tac, completionRate: " + successes[i] / 21.0 + ", settings: {seed: " + i
                        + ", dwell: " + (i < 3 ? 2 : 1) + "}, notes: ['<wide>']";
                results.add(result("p1", condition, 1, i + 1, fields));
            }
        }

        assertThat(report(participant("p1", "p1", false, results)).html())
                .contains("44.4\u00a0±\u00a015.3", "Control, dwell 1", "3 rounds under direct: &lt;wide&gt;");
    }
}
