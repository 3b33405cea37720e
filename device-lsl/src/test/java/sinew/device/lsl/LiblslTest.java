package sinew.device.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Pose;
import sinew.api.Signal;
import sinew.api.device.LiveDevice;
import sinew.api.output.Decision;
import sinew.api.output.Output;
import sinew.api.output.State;
import sinew.lsl.Inlet;
import sinew.lsl.Resolver;
import sinew.testsupport.Shared;

/**
 * Both directions against the real library, on loopback. It needs Python 3, and the path of {@code liblsl.so} in {@code
 * SINEW_LIBLSL}. conda-forge has the library as {@code liblsl}.
 */
@Timeout(90)
class LiblslTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @TempDir
    Path folder;

    private BufferedReader liblsl(String verb, String name, Object argument) throws IOException {
        String library = System.getenv().getOrDefault("SINEW_LIBLSL", "");
        Shared.require(Files.isRegularFile(Path.of(library)), "liblsl, named by SINEW_LIBLSL");
        int port = rig.network.discoveryPort();
        Path config = Files.write(
                folder.resolve("lsl_api.cfg"),
                List.of(
                        "[multicast]",
                        "ResolveScope = machine",
                        "ListenAddress = 127.0.0.1",
                        "[ports]",
                        "IPv6 = disable",
                        "MulticastPort = " + port,
                        "BasePort = " + rig.network.basePort(),
                        "[log]",
                        "level = -2"));
        Path script = Shared.projectRoot().resolve("device-lsl/src/test/resources/liblsl_peer.py");
        var builder = new ProcessBuilder("python3", "-X", "utf8", script.toString(), verb, name, argument.toString());
        builder.environment().put("LSLAPICFG", config.toString());
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        rig.bench.closing(() -> process.destroyForcibly().waitFor());
        return process.inputReader(UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"float32", "double64", "int8", "int16", "int32", "int64"})
    void theDeviceReadsEveryNumericFormat(String format) throws Exception {
        liblsl("send", "the arm's \"EMG\" <1>", format);
        LiveDevice device = rig.device("the arm's \"EMG\" <1>");
        assertThat(device.signal()).isEqualTo(Signal.of(3, 500, "mV"));
        rig.bench.driveOnce(device, rig.sink);
        rig.sink.await(100);
        assertThat(rig.sink.frames())
                .isDeepEqualTo(IntStream.range(0, 100)
                        .mapToObj(i -> new double[] {i, -i, 7})
                        .toArray(double[][]::new));
        assertThat(rig.sink.gaps()).isEmpty();
    }

    @Test
    void eachOfSeveralOutletsIsFoundThoughOnlyOneHearsTheSharedPort() throws Exception {
        liblsl("send", "First", "float32");
        liblsl("send", "Second", "float32");
        rig.device("Second");
        rig.device("First");
        assertThat(rig.device("Second", "host", "127.0.0.1").signal()).isEqualTo(Signal.of(3, 500, "mV"));
    }

    @Test
    void anInletReadsMarkers() throws Exception {
        liblsl("send", "Cues", "string");
        try (Inlet inlet =
                Resolver.find(rig.network, "Cues", Duration.ofSeconds(30)).orElseThrow()) {
            String[] values = new String[3];
            inlet.subscribe(Duration.ofSeconds(30)).next(values);
            assertThat(values).containsExactly("0", "é", "x".repeat(300));
        }
    }

    @Test
    void liblslReadsTheDecisionsTheirMarkersAndTheClock() throws Exception {
        Output output = rig.bench.closing(new LslOutputFactory().create(rig.settings("R&D <hand>")));
        BufferedReader numbers = liblsl("receive", "R&D <hand>", 3);
        assertThat(numbers.readLine()).isEqualTo("ready");
        BufferedReader markers = liblsl("receive", "R&D <hand>-markers", 2);
        assertThat(markers.readLine()).isEqualTo("ready");

        output.send(decision(State.ACTIVE, "fermé", 0.25, 0.75));
        output.send(decision(State.ACTIVE, "fermé", 0.5, 1));
        output.send(decision(State.HOLD, "", 0.5, 0));

        assertThat(markers.lines().limit(2)).containsExactly("fermé", "(hold)");
        List<String> lines = numbers.lines().toList();
        assertThat(lines).startsWith("0.25 0.5 1 1 1 1 0.75", "0.5 0.5 1 1 1 1 1", "0.5 0.5 1 1 2 -1 0");
        assertThat(lines.get(3)).contains("<label>hand</label>", "<label>confidence</label>");
        assertThat(lines.get(3)).contains("<hostname>" + lines.get(5) + "</hostname>", "@" + lines.get(5) + ":");
        assertThat(Double.parseDouble(lines.get(4))).as("both read one clock").isCloseTo(0, within(1.0));
    }

    private static Decision decision(State state, String label, double hand, double confidence) {
        var pose = new Pose(hand, 0.5, 1);
        List<String> labels = List.of("rest", "fermé");
        return new Decision(1, state, label, confidence, "lda", pose, "pinch", labels, new double[2], 1, 1);
    }
}
