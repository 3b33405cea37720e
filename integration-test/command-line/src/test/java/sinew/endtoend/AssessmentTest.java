package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssessmentTest {
    private static final String ARM = "simulated:speed=max";
    private static final String CALIBRATE = "calibrate --labels rest,close,open,flex,extend --repetitions 2\n";

    @TempDir
    Path folder;

    private Sinew sinew;

    @BeforeEach
    void createHome() {
        sinew = new Sinew(folder);
    }

    private static double number(JsonElement json, String... path) {
        JsonElement member = json;
        for (String key : path) member = member.getAsJsonObject().get(key);
        return member.getAsDouble();
    }

    private static JsonElement trial(JsonObject round, int index) {
        return round.getAsJsonArray("trials").get(index);
    }

    @Test
    void theSimulatedWearerTakesEveryTestAndThePatientKeepsTheResults() throws Exception {
        sinew.run("patient", "create", "p1").succeeded();
        String first = CALIBRATE + "assess tac --trials 4 --seed 3 --json\n";
        String script = first + """
                assess motion --trials 4 --json
                assess efficacy --trials 4 --json
                assess fitts --trials 4 --widths 0.2,0.3 --json
                use method direct
                assess tac --trials 4 --json
                assess sus --answers 4,2,5,1,4,3,3,2,5,4
                hold
                assess motion
                """;
        Result session =
                sinew.session(script, "--device", ARM, "--patient", "p1").refused("cannot start in hold");

        List<JsonObject> rounds = session.jsonLines();
        assertThat(rounds).hasSize(5).allSatisfy(round -> {
            assertThat(number(round, "completionRate")).isBetween(0.75, 1.0);
            assertThat(round.getAsJsonArray("trials")).hasSize(4);
            assertThat(round.get("simulated").getAsBoolean()).isTrue();
        });
        JsonObject tac = rounds.get(0);
        assertThat(tac.get("notes").toString()).contains("rotation needs supinate and pronate");
        assertThat(number(trial(tac, 0), "tolerance", "hand")).isEqualTo(0.1);
        assertThat(number(trial(tac, 1), "start", "hand")).isEqualTo(number(trial(tac, 0), "end", "hand"));
        assertThat(number(trial(rounds.get(4), 0), "tolerance", "hand")).isEqualTo(0.15);
        assertThat(session.out()).contains("72.5 of 100");

        sinew.session("results --csv results.csv", "--device", ARM, "--patient", "p1")
                .succeeded();
        assertThat(Files.readAllLines(sinew.file("results.csv"))).hasSize(1 + 5 * (1 + 4) + 1);

        JsonObject again =
                sinew.session(first, "--device", ARM).succeeded().jsonLines().get(0);
        assertThat(again.get("trials")).isEqualTo(tac.get("trials"));
    }

    @Test
    void aRoundCanBeStoppedFromAnotherShellAndKeepsItsTrials() throws Exception {
        Path script = Files.writeString(
                sinew.file("round.gosh"), CALIBRATE + "assess motion --trials 1000 --decisions 3 --rest 0.5 --json\n");
        try (Started session = sinew.start("run", "--device", "simulated:speed=20", "--script", script.toString())) {
            session.awaitText("2 of 1000: ");
            sinew.run("shell", "assess tac").refused("another round is under way");
            sinew.run("shell", "assess stop");

            JsonObject round = session.await().succeeded().jsonLines().get(0);
            assertThat(round.get("state").getAsString()).isEqualTo("unfinished");
            assertThat(round.getAsJsonArray("trials").size()).isBetween(1, 999);
        }
    }

    @Test
    void aTestBeforeCalibrationSaysWhatIsMissing() throws Exception {
        sinew.session("assess tac", "--device", ARM).refused("needs a calibration", "two gestures");
    }

    @Test
    void theStudyComparesBothControlsAndSaysThatTheWearerIsSimulated() throws Exception {
        Result study = sinew.run("study tac --wearers 2 --rounds 2 --trials 4 --report tac.html --json".split(" "));

        JsonObject json = study.json().getAsJsonObject();
        assertThat(json.getAsJsonArray("results")).hasSize(2 * 2 * 2);
        assertThat(number(json, "summary", "direct", "completionRate")).isBetween(0.3, 1.0);
        assertThat(number(json, "summary", "stepwise", "completionRate")).isBetween(0.3, 1.0);
        assertThat(sinew.file("tac.html")).content().contains("The wearer is simulated", "<svg");
        assertThat(study.err()).doesNotContain("warning");
    }
}
