package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.endtoend.gauge.Gauge;

/** A clinic's patients, on a feature whose next builds go blind or break. */
class ManyPatientsTest {
    private static final String ROUND = "calibrate --labels rest,close --repetitions 2 --seconds 1 --rest 0\n";

    @TempDir
    Path folder;

    private static List<JsonObject> outcomes(Result result) {
        return JsonParser.parseString(result.out()).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private byte[] database(Sinew sinew, String id) throws Exception {
        return Files.readAllBytes(sinew.home().resolve("patients/" + id + "/patient.db"));
    }

    @Test
    void theyAreComparedUpgradedListedAndPruned() throws Exception {
        Sinew sinew = new Sinew(folder);
        Instant began = Instant.now().minusSeconds(1);
        String first = TestBundle.of(Gauge.First.class, "1.0.0", folder).toString();
        String second = TestBundle.of(Gauge.Second.class, "2.0.0", folder).toString();
        for (String id : List.of("breaks", "changes")) {
            sinew.run(
                            "patient",
                            "create",
                            id,
                            "--only",
                            "--bundle",
                            first,
                            "--device",
                            "simulated:speed=max,steady=true,channels=" + (id.equals("breaks") ? 4 : 8),
                            "--features",
                            "gauge",
                            "--learner",
                            "lda",
                            "--controller",
                            "gesture")
                    .succeeded();
            String use = "await 1; record '%s'; await 5; cue close; await 10; cue rest; await 5"
                    .formatted(sinew.home().resolve("patients/" + id + "/recordings/day.xdf"));
            sinew.session(ROUND + use, "--patient", id).succeeded();
        }
        byte[] breaks = database(sinew, "breaks");
        byte[] changes = database(sinew, "changes");

        assertThat(sinew.run("patient", "upgrade", "changes", "--dry-run", "--bundle", second)
                        .succeeded()
                        .out())
                .contains("gauge 1.0.0 -> 2.0.0", "on 20 s of recordings", "was left as before");
        assertThat(database(sinew, "changes")).isEqualTo(changes);

        Result upgraded = sinew.run("patient", "upgrade", "--all", "--json", "--bundle", second);
        assertThat(upgraded.status()).isEqualTo(1);
        assertThat(outcomes(upgraded).get(0).get("error").getAsString()).contains("gauge failed");
        assertThat(database(sinew, "breaks")).isEqualTo(breaks);
        // Of 400 steps the first few have no whole window, and the last 100 of the 200 that close go blind.
        JsonObject comparison = outcomes(upgraded).get(1).getAsJsonObject("comparison");
        assertThat(comparison.get("decisions").getAsInt()).isBetween(390, 400);
        assertThat(comparison.get("changed").getAsInt()).isBetween(95, 115);
        assertThat(comparison.get("movementsChanged").getAsInt()).isBetween(90, 110);

        assertThat(sinew.run("patient", "list", "--bundle", "gauge").succeeded().out())
                .containsPattern("breaks +\\S*gauge +1.0.0 +\\w{12} +yes\nchanges +\\S*gauge +2.0.0");
        assertThat(sinew.run("patient", "list").succeeded().out()).isEqualTo("breaks\nchanges\n");
        JsonObject listed =
                outcomes(sinew.run("patient", "list", "--long", "--json")).get(1);
        assertThat(listed.getAsJsonObject("pipeline").get("learner").getAsString())
                .startsWith("lda");
        assertThat(Instant.parse(listed.get("lastUsed").getAsString())).isBetween(began, Instant.now());

        int jarsBefore = new File(sinew.home().toFile(), "jars").list().length;
        Path database = sinew.home().resolve("patients/changes/patient.db");
        changes = Files.readAllBytes(database);
        Files.writeString(database, "damaged");
        sinew.run("patient", "prune").refused("no jar was removed", "changes");
        Files.write(database, changes);
        // Only the patient who was not upgraded still has the presets.
        sinew.run("patient", "delete", "breaks").succeeded();
        assertThat(sinew.run("patient", "prune").succeeded().out())
                .contains("sinew.method.defaults")
                .doesNotContain("gauge");
        assertThat(new File(sinew.home().toFile(), "jars").list()).hasSizeLessThan(jarsBefore);
        assertThat(sinew.session("revert 2; lb -s", "--patient", "changes")
                        .succeeded()
                        .out())
                .as("the history's jar is still there")
                .contains("gauge (1.0.0)");
    }
}
