package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** What release 0.1.0 stored opens, and decides as it did there. The expected tables are that release's own output. */
class EarlierReleaseTest {
    private static final String PLUGIN = Shared.released("jars/power.jar").toString();
    private static final String RECORDING = Shared.released("recording.xdf").toString();

    @TempDir
    private Path folder;

    private Sinew sinew;

    @BeforeEach
    void install() {
        sinew = new Sinew(folder);
    }

    @Test
    void aPatientRunsOnThePinnedJarsAndTheRecordingVerifiesOnThem() throws Exception {
        Path home = Shared.released("home");
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.toList()) Files.copy(file, sinew.home().resolve(home.relativize(file)));
        }
        assertThat(wearsAsBefore().err())
                .containsOnlyOnce("'sinew patient upgrade sample'")
                .contains("sinew.learner.lda 0.1.0 -> ", "sinew.device.virtual 0.1.0 -> ")
                .doesNotContain("sinew.method", "power 1.0.0");
        Result verified = sinew.run("replay", RECORDING, "--verify").succeeded();
        assertThat(verified.out()).contains("decisions agree");
        assertThat(verified.err()).doesNotContain("stand in");
    }

    @Test
    void anExportIsImportedAndDecidesAlikeOnThePresentPlugins() throws Exception {
        sinew.run("patient", "import", Shared.released("export.zip").toString()).succeeded();
        assertThat(sinew.run("patient", "show", "sample").succeeded().out()).contains("sinew.learner.lda 0.1.0 -> ");
        assertThat(sinew.run("patient", "upgrade", "sample").succeeded().out()).contains("sinew.learner.lda");
        // The same decisions need the same samples, and the arm of that release had no onsets or releases.
        sinew.run("patient", "set", "sample", "--device", "simulated:channels=4,rate=250,speed=max,steady=true")
                .succeeded();
        assertThat(wearsAsBefore().err()).doesNotContain("upgrade");
    }

    @Test
    void aRecordingVerifiesOnThePresentPlugins() throws Exception {
        assertThat(sinew.run("replay", RECORDING, "--verify", "--bundle", PLUGIN)
                        .succeeded()
                        .out())
                .contains("decisions agree");
    }

    @Test
    void aModelPredictsAlike() throws Exception {
        String model = Shared.released("model.zip").toString();
        Result predicted = sinew.run("predict", RECORDING, "--model", model, "--bundle", PLUGIN)
                .succeeded();
        assertSameAs("predictions.csv", predicted.out().lines().toList());
    }

    @Test
    void aPluginStillPassesItsChecks() throws Exception {
        assertThat(sinew.run("check", PLUGIN).succeeded().out()).contains("power");
    }

    @Test
    void aPluginForALaterSinewIsRefusedByName() throws Exception {
        try (FileSystem jar = FileSystems.newFileSystem(Files.copy(Path.of(PLUGIN), sinew.file("later.jar")))) {
            Path manifest = jar.getPath("META-INF/MANIFEST.MF");
            String unfolded = Files.readString(manifest).replace("\r\n ", "");
            Files.writeString(manifest, unfolded.replace("feature;version=\"[1.0,", "feature;version=\"[1.99,"));
        }
        sinew.run("plugins", "--bundle", "later.jar")
                .refused("later.jar", "needs a newer Sinew", "sinew.api.feature 1.99");
    }

    private Result wearsAsBefore() throws Exception {
        String script = Files.readString(Shared.released("../wear.gosh"));
        Result session = sinew.session(script, "--patient", "sample", "--output", "csv:file=now.csv")
                .succeeded();
        assertSameAs("decisions.csv", Files.readAllLines(sinew.file("now.csv")));
        return session;
    }

    /** Later releases may add columns after the old ones. */
    private static void assertSameAs(String table, List<String> rows) throws IOException {
        List<String> expected = Files.readAllLines(Shared.released(table));
        assertThat(rows).hasSameSizeAs(expected);
        for (int row = 0; row < rows.size(); row++) {
            String[] then = expected.get(row).split(",", -1);
            String[] now = rows.get(row).replace(RECORDING, "recording.xdf").split(",", -1);
            String where = rows.get(row) + " against " + expected.get(row);
            for (int column = 0; column < then.length; column++) {
                if (then[column].matches("-?\\d[\\d.eE-]*")) {
                    assertThat(Double.parseDouble(now[column]))
                            .as(where)
                            .isCloseTo(Double.parseDouble(then[column]), within(1e-9));
                } else {
                    assertThat(now[column]).as(where).isEqualTo(then[column]);
                }
            }
        }
    }
}
