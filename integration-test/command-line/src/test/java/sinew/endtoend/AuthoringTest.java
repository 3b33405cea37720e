package sinew.endtoend;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** From {@code new-plugin} to a live session, as an outside author goes. */
class AuthoringTest {
    private static GeneratedPlugins plugins;

    private Sinew sinew;

    @BeforeAll
    static void generateAndBuild(@TempDir Path folder) throws Exception {
        plugins = GeneratedPlugins.in(Files.createDirectory(folder.resolve("my plug-ins")));
    }

    @BeforeEach
    void freshHome(@TempDir Path folder) {
        sinew = new Sinew(folder, Installations.freshClone());
    }

    @Test
    void aTakenIdAndAFolderInUseAreRefusedAndNothingIsWritten() throws Exception {
        sinew.run("new-plugin", "learner", "lda", "fresh").refused("'lda' is taken by sinew.learner.lda");
        assertThat(sinew.file("fresh")).doesNotExist();
        Path notes = Files.createFile(Files.createDirectory(sinew.file("used")).resolve("notes.txt"));
        sinew.run("new-plugin", "learner", "mine", "used").refused("used is not empty");
        assertThat(notes.getParent().toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void everyGeneratedAndEveryBuiltInPluginKeepsTheContract() throws Exception {
        List<String> command = new ArrayList<>(List.of("check", "--json"));
        for (String kind : GeneratedPlugins.IDS.keySet())
            command.add(plugins.jar(kind).toString());
        try (Stream<Path> builtIn = Files.list(Shared.projectRoot().resolve("target/sinew/plugins"))) {
            builtIn.forEach(jar -> command.add(jar.toString()));
        }
        List<JsonObject> checked = sinew
                .run(command.toArray(String[]::new))
                .json()
                .getAsJsonObject()
                .getAsJsonArray("plugins")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();

        assertThat(checked)
                .extracting(plugin -> plugin.get("id").getAsString())
                .containsAll(GeneratedPlugins.IDS.values())
                .contains("lda", "bandpass", "gesture", "python");
        assertThat(checked.subList(0, GeneratedPlugins.IDS.size()).toString()).doesNotContain("warned", "skipped");
        assertThat(checked)
                .filteredOn(plugin -> !plugin.get("complete").getAsBoolean())
                .extracting(plugin -> plugin.get("id").getAsString())
                .contains("myo", "udp")
                .doesNotContain("simulated", "lda");
    }

    @Test
    void checkGivesTheReasonOfABrokenPluginAndOutlastsOneThatHangs() throws Exception {
        String broken = plugins.jar("broken").toString();
        Result result =
                sinew.run("check", broken, "--bundle", plugins.jar("learner").toString());
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("learner my-lda breaks the contract: score 1 is NaN");

        result = sinew.run("check", "--time-limit", "1", plugins.jar("hanging").toString());
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("did not finish within 1 s", "an earlier check hangs");
    }

    @Test
    void checkSaysWhatItLeftOutAndHowToIncludeIt() throws Exception {
        String jar = Shared.projectRoot()
                .resolve("target/sinew/plugins/sinew-output-csv.jar")
                .toString();
        assertThat(sinew.run("check", jar).succeeded().err())
                .contains(
                        "output csv is only partly checked: 2 of 4 checks were skipped",
                        "until you set file",
                        "--with csv:KEY=VALUE");
        Result whole =
                sinew.run("check", jar, "--with", "csv:file=decisions.csv").succeeded();
        assertThat(whole.out() + whole.err()).doesNotContain("skipped");
    }

    @Test
    void theManualsControllerMovesAnElbowFromEmgAndTheMotionSensor() throws Exception {
        // The simulated arm is raised in the first half of every ten seconds, and lowered in the second.
        List<JsonObject> statuses = sinew.session(
                        """
                        calibrate rest 3; calibrate bend 3; cue rest; await 4.5; status --json
                        cue bend; await 4; status --json
                        await 5; status --json
                        """,
                        "--device",
                        "simulated:imu=true,speed=max",
                        "--prosthesis",
                        "elbow",
                        "--bundle",
                        plugins.jar("raise").toString(),
                        "--controller",
                        "raise")
                .succeeded()
                .jsonLines();

        assertThat(statuses).map(status -> status.get("elbow").getAsDouble()).containsExactly(0.5, 1.0, 0.0);
    }

    @Test
    void checkNamesAJarThatOffersNothing() throws Exception {
        Files.writeString(sinew.file("text.jar"), "not a zip");
        sinew.run("check", "text.jar").refused("text.jar is not a bundle");
        sinew.run("check", plugins.withManifest("empty", "").toString()).refused("empty.jar", "has no plug-in");
        sinew.run(
                        "check",
                        plugins.withManifest("needy", "Import-Package: not.there\n")
                                .toString())
                .refused("needy.jar", "needs the package not.there");
    }

    @Test
    void everyKindIsDeployedAndRedeployedWithNoDecisionLost() throws Exception {
        StringBuilder script = new StringBuilder();
        for (String kind : GeneratedPlugins.IDS.keySet()) script.append("deploy '" + plugins.jar(kind) + "'\n");
        script.append("""
                use device 'class:speed=max'
                use method 'int'
                use filter 'stream' activity 'new' features '2nd-order' learner 'my-lda' controller 'steady-'
                use output 'log:file=changes.csv'
                calibrate --labels rest,close,open --repetitions 2
                status --json
                """);
        for (String kind : GeneratedPlugins.IDS.keySet()) {
            script.append("deploy '" + plugins.nextVersion(kind) + "'\nawait 0.5\n");
        }
        script.append("calibrate close\nstatus --json\nplugins --json\n");
        Result result = sinew.session(
                        script.toString(), "--device", "simulated:speed=max", "--output", "csv:file=all.csv")
                .succeeded();

        long calibrated = result.jsonLines().get(0).get("samples").getAsLong();
        JsonObject status = result.jsonLines().get(1);
        assertThat(status.get("lostSamples").getAsLong()).isZero();
        List<String[]> rows = Files.readAllLines(sinew.file("all.csv")).stream()
                .skip(1)
                .map(row -> row.split(","))
                .toList();
        assertThat(rows).hasSize((int) (status.get("samples").getAsLong() - 200) / 50 + 1);
        for (int i = 0; i < rows.size(); i++) assertThat(rows.get(i)[0]).isEqualTo("" + (200 + 50 * i));
        List<String[]> later =
                rows.stream().filter(row -> Long.parseLong(row[0]) > calibrated).toList();
        assertThat(later).extracting(row -> row[1] + " " + row[4]).containsOnly("active my-lda", "hold my-lda");
        // A device that is opened anew holds until it has filled a window.
        assertThat(later).filteredOn(row -> row[1].equals("hold")).hasSize(3);
        assertThat(later.subList(later.size() - 40, later.size()))
                .extracting(row -> row[2])
                .containsOnly("close");
        assertThat(sinew.file("changes.csv")).content().contains("active,close");
        assertThat(result.out().split("\"version\":\"1.0.1\"")).hasSize(GeneratedPlugins.IDS.size() + 1);
    }

    @Test
    void theHomesFolderIsWatchedAndABrokenJarIsRefusedOnceWithItsReason() throws Exception {
        try (Started session = sinew.start("run", "--device", "simulated:speed=max")) {
            session.awaitText("attach with");
            drop(plugins.jar("learner"), "learner.jar");
            drop(plugins.jar("filter"), "filter.jar");
            session.awaitText("deployed plugin.learner.my-lda 1.0.0");
            sinew.run("shell", "use learner my-lda; calibrate --labels rest,close --repetitions 1")
                    .succeeded();

            drop(plugins.jar("broken"), "learner.jar");
            session.awaitText("learner.jar was not deployed: .*my-lda.*(NaN|finite)");
            drop(plugins.jar("throwing"), "throwing.jar");
            session.awaitText("throwing.jar was not deployed: .*no licence key");
            drop(plugins.without("features", ".class"), "classless.jar");
            session.awaitText("classless.jar was not deployed: .*cannot be loaded");
            drop(plugins.without("method", ".xml"), "undescribed.jar");
            session.awaitText("undescribed.jar was not deployed: .*description is missing");
            drop(plugins.nextVersion("learner"), "learner.jar");
            session.awaitText("deployed plugin.learner.my-lda 1.0.1");

            Files.delete(sinew.home().resolve("plugins/learner.jar"));
            Files.delete(sinew.home().resolve("plugins/filter.jar"));
            session.awaitText("learner.jar was deleted, but stays loaded: .* is in use");
            session.awaitText("removed plugin.filter.stream");
            Result end = sinew.run("shell", "await 1; status --json; plugins --json; quit")
                    .succeeded();
            assertThat(end.jsonLines().get(0).get("state").getAsString()).isEqualTo("active");
            assertThat(end.out()).contains("plugin.learner.my-lda").doesNotContain("plugin.filter", "plugin.feature");
            assertThat(session.await().succeeded().err()).containsOnlyOnce("throwing.jar was not deployed");
        }
    }

    private void drop(Path jar, String name) throws IOException {
        Files.copy(jar, Files.createDirectories(sinew.home().resolve("plugins")).resolve(name), REPLACE_EXISTING);
    }
}
