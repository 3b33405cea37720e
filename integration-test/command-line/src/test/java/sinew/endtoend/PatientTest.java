package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** Patients on the simulated arm, through the command line. */
class PatientTest {
    private static final String ARM = "simulated:speed=max";
    private static final String ROUND = "calibrate --labels rest,close,open --repetitions 2 --seconds 1 --rest 0.5\n";

    @TempDir
    Path folder;

    private Sinew sinew;

    @BeforeEach
    void useAHomeOfItsOwn() {
        sinew = new Sinew(folder);
    }

    @Test
    void aPatientRestartsInControlAndDecidesAlikeInANewHome() throws Exception {
        sinew.run("patient", "create", "p1", "--features", "mav+wl").succeeded();
        sinew.session(
                        ROUND + ("don\n" + ROUND).repeat(3) + "use learner rf-rlsc\ngain close 2\nuse learner knn\n",
                        "--patient",
                        "p1",
                        "--device",
                        ARM,
                        "--keep-sessions",
                        "1")
                .succeeded();
        sinew.run("run", "--patient", "p1", "--device", "simulated:channels=4", "--seconds", "1")
                .refused("p1", "8 channels", "4 channels");
        sinew.run("patient", "export", "p1", "p1.zip").succeeded();
        Sinew elsewhere =
                new Sinew(folder).with("SINEW_HOME", folder.resolve("elsewhere").toString());
        elsewhere.run("patient", "import", "p1.zip").succeeded();

        String script = "await 1\nstatus --json\nundo\n" + ROUND + "status --json\nrevert 4\nawait 1\nstatus --json\n";
        Result here = sinew.session(script, "--patient", "p1", "--output", "csv:file=here.csv")
                .succeeded();
        elsewhere
                .session(script, "--patient", "p1", "--output", "csv:file=there.csv")
                .succeeded();
        assertThat(here.jsonLines())
                .extracting(status -> status.get("state").getAsString() + " "
                        + status.get("learner").getAsString().split(":", -1)[0])
                .containsExactly("active knn", "active rf-rlsc", "active phases");
        assertThat(sinew.file("here.csv")).content().contains(",active,close,", ",active,open,", ",phases,");
        assertThat(sinew.file("there.csv")).hasSameTextualContentAs(sinew.file("here.csv"));
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(elsewhere.home().resolve("patients/p1/patient.db"))))
                .isEqualTo("rw-------");

        // The model used sessions 1, 3 and 4 at its last change, and session 2 must still be scored.
        sinew.session("revert 12\n", "--patient", "p1", "--output", "none").succeeded();
        JsonObject scores = sinew.run(
                        "evaluate",
                        "--patient",
                        "p1",
                        "--calibrate",
                        "1",
                        "--test",
                        "2",
                        "--strategy",
                        "frozen",
                        "--json")
                .json()
                .getAsJsonObject();
        assertThat(scores.getAsJsonArray("results"))
                .extracting(result -> result.getAsJsonObject().get("session").getAsString())
                .containsExactly("2", "3", "4");
        assertThat(scores.getAsJsonObject("summary")
                        .getAsJsonObject("frozen")
                        .get("accuracy")
                        .getAsDouble())
                .isGreaterThan(0.8);
    }

    @Test
    void aHoldThePinchAndTheJointsOutliveAKill() throws Exception {
        sinew.run("patient", "create", "p", "--learner", "lda", "--controller", "gesture")
                .succeeded();
        Files.writeString(
                sinew.file("first"),
                ROUND + "map close pinch\ncue close; await 0.9; hold\nstatus --json\nawait 1000000\n");
        double grasp;
        try (Started first = sinew.start("run", "--patient", "p", "--device", ARM, "--script", "first")) {
            grasp = Double.parseDouble(first.awaitText("\"hand\":([\\d.]+),").group(1));
        }
        assertThat(grasp).isStrictlyBetween(0.1, 1.0);

        List<JsonObject> seen = sinew.session(
                        "cue open; await 2; status --json\ncue close; await 2; resume; await 2; status --json\n",
                        "--patient",
                        "p")
                .succeeded()
                .jsonLines();
        assertThat(seen.get(0).get("state").getAsString()).isEqualTo("hold");
        assertThat(seen.get(0).get("hand").getAsDouble()).isEqualTo(grasp);
        assertThat(seen.get(1).get("hand").getAsDouble()).isEqualTo(1);
        assertThat(seen).allMatch(status -> status.get("grip").getAsString().equals("pinch"));

        Files.writeString(sinew.home().resolve("patients/p/posture.json"), "{");
        Result damaged = sinew.session("status\n", "--patient", "p").succeeded();
        assertThat(damaged.err()).contains("posture.json cannot be read");
        assertThat(damaged.out()).contains("hold: held by the user");
    }

    @Test
    void twoPatientsStayOnTheirOwnVersionsOfAPlugIn() throws Exception {
        sinew.run("patient", "create", "a", "--learner", "lda", "--only").succeeded();
        sinew.run("patient", "create", "b", "--learner", "lda", "--bundle", lda("0.0.5", ""))
                .succeeded();
        sinew.run("patient", "set", "b", "--bundle", lda("4.0.0", ",absent.library"))
                .refused("sinew.learner.lda 4.0.0", "absent.library");
        Files.move(
                Path.of(lda("3.0.0", "")),
                Files.createDirectories(sinew.home().resolve("plugins")).resolve("lda.jar"));

        Result a = sinew.session(
                        ROUND + "lb -s\ndeploy '" + lda("2.0.0", "") + "'\n", "--patient", "a", "--device", ARM)
                .succeeded();
        assertThat(a.out())
                .contains("sinew.learner.lda (0.2.0)")
                .doesNotContain("(3.0.0)", "sinew.learner.forest", "sinew.device.myo");
        assertThat(sinew.session("lb -s\n", "--patient", "b", "--device", ARM)
                        .succeeded()
                        .out())
                .contains("sinew.learner.lda (0.0.5)")
                .doesNotContain("sinew.learner.lda (0.2.0)");
        assertThat(sinew.session("lb -s\nundo\n", "--patient", "a").succeeded().out())
                .contains("sinew.learner.lda (2.0.0)");
        assertThat(sinew.run("patient", "upgrade", "a").succeeded().out()).contains("sinew.learner.lda 0.2.0 -> 3.0.0");
        sinew.run("patient", "set", "a", "--learner", "knn:k=3", "--record", "on")
                .succeeded();

        try (Started session = sinew.start("run", "--patient", "a", "--device", "simulated")) {
            session.awaitText("attach with");
            sinew.run("patient", "delete", "a").refused("in use");
            JsonObject shown =
                    sinew.run("patient", "show", "a", "--json").json().getAsJsonObject();
            assertThat(shown.getAsJsonObject("pipeline").get("learner").getAsString())
                    .startsWith("knn:k=3");
            assertThat(shown.get("bundles").toString())
                    .contains("sinew.learner.knn")
                    .doesNotContain("sinew.learner.lda");
            assertThat(shown.getAsJsonArray("recordings")).hasSize(1);
        }
    }

    @Test
    void theSampleOfFormatVersionOneTakesControlAndOutlivesAFullDisk() throws Exception {
        sinew.run(
                        "patient",
                        "import",
                        Shared.projectRoot()
                                .resolve("clinic/patient/src/test/resources/patient-v1.zip")
                                .toString())
                .succeeded();
        sinew.run("patient", "upgrade", "sample").succeeded();
        Path launcher = Files.writeString(
                folder.resolve("small-disk"),
                "ulimit -f 6000\nexec sh '" + Shared.projectRoot().resolve("target/sinew/bin/sinew") + "' \"$@\"\n");

        String script = "await 1\nstatus --json\n" + "calibrate open 60\n".repeat(18) + "await 1\nstatus --json\n";
        Result full = new Sinew(folder, launcher).session(script, "--patient", "sample");
        assertThat(full.status())
                .as("the status of a session that could not save")
                .isEqualTo(1);
        assertThat(full.jsonLines())
                .extracting(status -> status.get("state").getAsString())
                .containsExactly("active", "active");
        assertThat(full.err()).contains("is in force, but was not saved", "could not be saved", "patient.db");
        assertThat(sinew.run("patient", "show", "sample").succeeded().out()).contains("rest, close, open");
    }

    /** The built-in bundle under another version, with more imports. */
    private String lda(String version, String imports) throws IOException {
        Path jar = Files.copy(
                Shared.projectRoot().resolve("target/sinew/plugins/sinew-learner-lda.jar"),
                folder.resolve("lda-" + version + ".jar"));
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Path file = zip.getPath("META-INF/MANIFEST.MF");
            Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
            Attributes headers = manifest.getMainAttributes();
            headers.putValue("Bundle-Version", version);
            headers.putValue("Import-Package", headers.getValue("Import-Package") + imports);
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
        return jar.toString();
    }
}
