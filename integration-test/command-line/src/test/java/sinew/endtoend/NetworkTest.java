package sinew.endtoend;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** In the signal's middle third, {@code loudest} decides close and {@code mirrored} open. */
class NetworkTest {
    static final Path NETWORKS = Shared.projectRoot().resolve("integration-test/networks");
    static final String DEVICE = "replay:file=signal.csv,rate=200,speed=max,loop=true";

    private Sinew sinew;

    @BeforeEach
    void copyTheFiles(@TempDir Path folder) throws IOException {
        sinew = new Sinew(folder);
        for (String name : List.of("signal.csv", "loudest.onnx", "mirrored.onnx", "recurrent.onnx", "slow.onnx")) {
            Files.copy(NETWORKS.resolve(name), sinew.file(name));
        }
    }

    private void put(String network) throws IOException {
        Files.copy(NETWORKS.resolve(network + ".onnx"), sinew.file("net.onnx"), REPLACE_EXISTING);
    }

    private static String labelAt(int sample, String rows) {
        return rows.lines()
                .filter(row -> row.startsWith(sample + ","))
                .map(row -> row.split(",", -1)[2])
                .findFirst()
                .orElseThrow();
    }

    private String labelAt(int sample) throws IOException {
        return labelAt(sample, Files.readString(sinew.file("out.csv")));
    }

    @Test
    void aPatientKeepsTheNetworkThatWasChosenThroughAnOverwriteAnUndoAndAnExport() throws Exception {
        put("loudest");
        sinew.run(
                        "patient",
                        "create",
                        "p1",
                        "--device",
                        DEVICE,
                        "--output",
                        "csv:file=out.csv",
                        "--learner",
                        "onnx:file=net.onnx")
                .succeeded();
        put("mirrored");

        Result first = sinew.session("await 6\nuse learner 'onnx:file=net.onnx'\nawait 6", "--patient", "p1");
        assertThat(first.succeeded().err()).contains("net.onnx has changed since it was chosen");
        assertThat(List.of(labelAt(600), labelAt(1800))).containsExactly("close", "open");

        assertThat(sinew.run("patient", "export", "p1", "p1.zip").succeeded().err())
                .isEmpty();
        Files.delete(sinew.file("net.onnx"));
        sinew.with("SINEW_HOME", sinew.file("elsewhere").toString());
        sinew.run("patient", "import", "p1.zip").succeeded();
        sinew.session("await 6\nundo\nawait 6", "--patient", "p1").succeeded();
        assertThat(List.of(labelAt(600), labelAt(1800))).containsExactly("open", "close");
    }

    @Test
    void aRecordingAndAModelNeedNoOtherFile() throws Exception {
        Result session = sinew.session("""
                record all.xdf
                await 3
                hold
                await 1
                resume
                shadow 'onnx:file=loudest.onnx'
                await 2
                promote
                save network.model
                calibrate rest 2
                calibrate close 2
                use features 'onnx:file=recurrent.onnx' learner lda
                await 6
                status --json
                """, "--device", DEVICE, "--learner", "onnx:file=recurrent.onnx");
        assertThat(session.succeeded().jsonLines().get(0).get("state").getAsString())
                .isEqualTo("active");
        Files.delete(sinew.file("recurrent.onnx"));
        Files.copy(sinew.file("mirrored.onnx"), sinew.file("loudest.onnx"), REPLACE_EXISTING);

        assertThat(sinew.run("replay", "all.xdf", "--verify").succeeded().out())
                .containsPattern("all \\d{3} decisions agree");
        assertThat(sinew.run("predict", "signal.csv", "--rate", "200", "--model", "network.model")
                        .succeeded()
                        .out())
                .containsPattern("(?m)\\b600,.*close");
    }

    @Test
    void theStoredRecordingWithANetworkReplays() throws Exception {
        String recording = NETWORKS.resolve("network-v2.xdf").toString();
        assertThat(sinew.run("replay", recording, "--verify").succeeded().out()).contains("all 7 decisions agree");
    }

    @Test
    void aBadNetworkIsRefusedByNameAndASignalEndsTheSessionCleanly() throws Exception {
        Files.writeString(sinew.file("damaged.onnx"), "not a network");
        try (Started session = sinew.start("run", "--device", DEVICE, "--learner", "onnx:file=loudest.onnx")) {
            session.awaitText("attach with");
            sinew.run("shell", "use learner 'onnx:file=damaged.onnx'").refused("damaged.onnx is damaged");
            sinew.run("shell", "use", "learner", "onnx:file=Ann's.onnx").refused("there is no file", "Ann's.onnx");
            sinew.run("shell", "use step 5 features 'onnx:file=slow.onnx' learner lda")
                    .refused("slow.onnx is too slow");

            assertThat(sinew.run("shell", "await 1; status").succeeded().out())
                    .containsPattern("state +active")
                    .contains("loudest.onnx", "rest, close, open");
            session.process().destroy();
            session.await().succeeded();
        }
    }
}
