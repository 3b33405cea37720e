package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A recording says what the wearer was asked, so that it can be analysed like any labelled file. */
class RecordedCuesTest {
    @TempDir
    private static Path folder;

    private static List<JsonObject> results = List.of();

    @BeforeAll
    static void record() throws Exception {
        results = new Sinew(folder)
                .session("""
                        record calibration.xdf
                        calibrate --labels rest,close,open --repetitions 2 --seconds 1
                        record stop
                        cue close; await 1
                        record tests.xdf
                        await 0.5; cue close; await 0.25
                        assess efficacy --labels open --trials 2 --rest 1 --reaction 0.5 --seconds 1
                        assess fitts --trials 2 --rest 1 --json
                        await 1
                        """, "--device", "simulated:channels=8,rate=200,speed=max")
                .succeeded()
                .jsonLines();
    }

    @Test
    void aCalibrationIsLabelledExactlyWhereItsRepetitionsWereKept() throws Exception {
        assertThat(stretches("calibration.xdf", "label"))
                .containsExactly("rest 200", "close 200", "open 200", "rest 200", "close 200", "open 200");

        JsonObject summary = new Sinew(folder)
                .run("evaluate", "calibration.xdf", "--split", "repetition", "--json")
                .json()
                .getAsJsonObject();
        assertThat(summary.toString()).containsPattern("\"accuracy\":(1|0\\.9)").doesNotContain("left out");
    }

    @Test
    void cuesAndTrialsHaveTheirBoundariesAndTheRecordingStillVerifies() throws Exception {
        List<String> labels = stretches("tests.xdf", "label");
        assertThat(labels)
                .containsExactly("close 150", "rest 200", "open 300", "rest 200", "open 300", "rest 200", "rest 200");

        List<String> expected = new ArrayList<>(List.of("efficacy 1 300", "efficacy 2 300"));
        results.get(0).getAsJsonArray("trials").forEach(element -> {
            JsonObject trial = element.getAsJsonObject();
            double withDwell = trial.get("completionTime").getAsDouble() + 1;
            expected.add("fitts " + trial.get("trial") + " " + Math.round(200 * withDwell));
        });
        assertThat(stretches("tests.xdf", "trial")).hasSize(4).isEqualTo(expected);
        assertThat(new Sinew(folder)
                        .run("replay", "tests.xdf", "--verify")
                        .succeeded()
                        .out())
                .contains("decisions agree");
    }

    /** Each stretch that has a text in that stream, with its count of samples. */
    private static List<String> stretches(String recording, String stream) throws IOException, InterruptedException {
        Path table = folder.resolve(recording + stream + ".csv");
        new Sinew(folder)
                .run("convert", recording, table.toString(), "--label-column", stream)
                .succeeded();
        List<String> rows = Files.readAllLines(table);
        int column = List.of(rows.get(0).split(",")).indexOf("label");
        List<String> stretches = new ArrayList<>();
        for (int from = 1, to = 2; to <= rows.size(); to++) {
            String text = rows.get(from).split(",", -1)[column];
            if (to < rows.size() && rows.get(to).split(",", -1)[column].equals(text)) continue;
            if (!text.isEmpty()) stretches.add(text + " " + (to - from));
            from = to;
        }
        return stretches;
    }
}
