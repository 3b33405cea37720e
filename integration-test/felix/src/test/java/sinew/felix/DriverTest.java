package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sinew.felix.Waiting.eventually;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import sinew.api.device.Fault;
import sinew.api.output.State;
import sinew.core.bundle.Bundles;
import sinew.core.control.Cause;
import sinew.core.control.Step;
import sinew.core.plugin.Kind;
import sinew.core.signal.Ring;
import sinew.dataset.DataOptions;
import sinew.testsupport.Shared;

/** Each driver in a session, with its emulator at the other end of a socket or a pseudo-terminal. */
class DriverTest {
    @RegisterExtension
    final Rig rig = new Rig();

    private Playback playback;

    @Test
    void aGridRecordingOverTcpIsClassifiedRight() throws Exception {
        String trials = Shared.path("data/flexemg/session2") + "/trial{repetition}.h5";
        String device = "sessantaquattro:listen=127.0.0.1,channels=64,rate=1000,port=" + freePort();
        rig.start(
                device,
                "filter",
                "bandpass:low=20,high=450,order=4+notch:freq=60,q=10",
                "scale",
                "minmax",
                "learner",
                "rf-rlsc:gamma=0.05,lambda=0.01",
                "mains",
                "60");
        rig.run("calibrate --from '" + trials + "' --label-column last --repetitions 1,2 --trim 1");
        List<String> cues = new ArrayList<>();
        List<double[]> frames = Playback.read(
                trials.replace("{repetition}", "3"),
                CommandLine.populateCommand(new DataOptions(), "--label-column", "last"),
                cues);
        for (String trial : List.of("4", "5")) {
            frames.addAll(Playback.read(
                    trials.replace("{repetition}", trial),
                    CommandLine.populateCommand(new DataOptions(), "--label-column", "last"),
                    cues));
        }
        // Never so far ahead of the loop that a step would be stale.
        rig.own(new Playback(device, frames, List.of()))
                .upTo(() -> Math.min(
                        frames.size(),
                        rig.session()
                                .latestStep()
                                .map(step -> step.decision().sample() + 150)
                                .orElse(200L)));
        eventually("the whole recording", () -> rig.session().signal().ring().head() == frames.size());
        rig.run("await 0");

        Map<String, Double> recalls = rig.steps().stream()
                .map(Step::decision)
                .filter(decision -> wellInsideACue(cues, (int) decision.sample()))
                .collect(Collectors.groupingBy(
                        decision -> cues.get((int) decision.sample()),
                        Collectors.averagingDouble(
                                decision -> decision.label().equals(cues.get((int) decision.sample())) ? 100 : 0)));
        double accuracy = recalls.values().stream().collect(Collectors.averagingDouble(recall -> recall));
        System.out.printf(Locale.ROOT, "flexemg session 2 through the emulator: %.1f%% balanced accuracy%n", accuracy);
        assertThat(recalls).hasSize(5);
        assertThat(accuracy).isGreaterThanOrEqualTo(97);
        rig.assertNothingLost();
    }

    /** The window is at least a second from both ends of its repetition. */
    private static boolean wellInsideACue(List<String> cues, int end) {
        return end >= 1200 && end + 1000 <= cues.size() && cues.get(end - 1200).equals(cues.get(end + 999));
    }

    @ParameterizedTest
    @CsvSource({"sessantaquattro,0.2861", "ads1298,0.047684", "myo,1", "lsl,0.0001"})
    void aRecordingArrivesSampleForSample(String driver, double microvoltsPerCount) throws Exception {
        List<double[]> recording = recording();
        String device = emulated(driver, List.of());
        rig.clock.start();
        rig.start(device);
        rig.run("await 1");
        Ring ring = rig.session().signal().ring();
        double[] frame = new double[8];
        for (int i = 0; i < ring.signal().rate(); i++) {
            assertThat(ring.read(i, ring.allChannels(), frame)).isTrue();
            assertThat(frame).as("frame %d", i).containsExactly(recording.get(i), within(0.505 * microvoltsPerCount));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sessantaquattro", "ads1298", "myo", "lsl"})
    void silenceAndADroppedLinkHoldAndControlComesBack(String driver) throws Exception {
        startCalibratedOn(
                driver, List.of(new Fault(Fault.Kind.SILENCE, 0.75, 0.5), new Fault(Fault.Kind.DROP, 2.5, 0.3)));
        double rate = rig.session().configuration().signal().rate();
        eventually("the signal is past both faults", () -> playback.secondsPlayed() > 3.2);
        rig.run("await 0.3");
        rig.awaitState(State.ACTIVE);
        assertThat(rig.status().lostSamples() / rate).isGreaterThan(0.65);
        String holds = rig.steps().stream()
                .map(step -> step.decision().state() == State.HOLD ? "h" : ".")
                .collect(Collectors.joining());
        assertThat(holds)
                .as("holds after the change of device, the silence and the drop")
                .matches("(.*\\.hhh){3}.*");
    }

    @Test
    void aSerialDriverIsUpdatedTenTimesAndNoOtherUpdateTouchesIt() throws Exception {
        // The emulator's classes are in the driver's bundle, so it is served by a copy that is never updated.
        String name = "sinew.device.ads1298";
        long emulating = Felix.id(name);
        startCalibratedOn("ads1298", List.of());
        Felix.service(Bundles.class).install(List.of(rig.jars().reissue(name, "2.0.0")));
        long driving =
                rig.session().catalog().find(Kind.DEVICE, "ads1298").bundle().id();
        assertThat(driving).isNotEqualTo(emulating);
        rig.run("use device '" + rig.session().configuration().device().spec() + "'");
        for (int i = 0; i < 10; i++) {
            rig.run("update " + driving);
            rig.run("await 0.25");
            rig.awaitState(State.ACTIVE);
        }
        long lost = rig.status().lostSamples();
        assertThat(lost).isPositive();

        int before = rig.steps().size();
        rig.run("update " + Felix.id("sinew.device.myo"));
        rig.run("refresh " + Felix.id("sinew.device.myo"));
        rig.run("await 0.25");
        assertThat(rig.status().lostSamples()).isEqualTo(lost);
        assertThat(rig.steps().stream().skip(before)).extracting(Step::cause).isSubsetOf(Cause.NONE, Cause.STALE);
    }

    private void startCalibratedOn(String driver, List<Fault> faults) throws Exception {
        rig.start("simulated:speed=max,rate=" + (driver.equals("myo") ? 200 : 1000));
        rig.calibrate();
        rig.clock.start();
        rig.run("use device '" + emulated(driver, faults) + "'");
        rig.run("await 0.25");
    }

    /** Starts an emulator of 8 channels, and returns its driver's spec. */
    private String emulated(String driver, List<Fault> faults) throws IOException {
        Path port = rig.file("port");
        String device = driver
                + switch (driver) {
                    case "sessantaquattro" ->
                        ":listen=127.0.0.1,channels=8,rate=1000,bits=24,highpass=false,port=" + freePort();
                    case "lsl" -> ":channels=8,rate=1000,name=test-" + UUID.randomUUID();
                    case "ads1298" -> ":rate=1000,port=" + port;
                    default -> ":port=" + port;
                };
        boolean serial = device.endsWith(port.toString());
        if (serial) FakeHand.requireSocat();
        playback = rig.own(new Playback(device, recording(), faults)).inRealTime();
        if (serial) eventually("the port", () -> Files.exists(port));
        return device;
    }

    /** Whole counts of a Myo, which every driver's range holds. */
    private static List<double[]> recording() {
        String gesture = Shared.path("data/electrode-shift.zip") + "/subject0/training/R_*_C_0.csv";
        return Playback.read(gesture, new DataOptions(), new ArrayList<>());
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
