package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

/** A session that starts before its hardware, under the shipped unit. A socket of the test's own plays systemd. */
class UnattendedTest {
    private static final Path UNIT = Shared.projectRoot().resolve("target/sinew/systemd/sinew@.service");

    /** Java has no datagram sockets in the file system. */
    private static final String LISTENER = """
            import socket
            listener = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)
            listener.bind("notify")
            print("listening", flush=True)
            while True:
                print(listener.recv(4096).decode().replace("\\n", "|"), flush=True)
            """;

    @TempDir
    Path folder;

    @Test
    void systemdFindsNothingWrongWithTheUnit() throws Exception {
        Shared.require(Files.exists(Path.of("/usr/bin/systemd-analyze")), "systemd-analyze");
        assertThat(verify(Files.readString(UNIT))).isEmpty();
        assertThat(verify(Files.readString(UNIT).replace("WatchdogSec", "WatchDogSec")))
                .contains("WatchDogSec");
    }

    private String verify(String unit) throws Exception {
        Path file = Files.writeString(folder.resolve("sinew@p-017.service"), unit);
        Result result = new Sinew(folder)
                .startProgram("systemd-analyze", "verify", "--recursive-errors=no", file.toString())
                .await();
        return result.status() == 0 && !result.err().contains("sinew") ? "" : "refused: " + result.err();
    }

    @Test
    void theUnitsSessionHoldsForItsDongleAndItsHandAndFeedsTheWatchdogMeanwhile() throws Exception {
        Shared.require(Files.exists(Path.of("/usr/bin/systemd-notify")), "systemd-notify");
        Sinew sinew = new Sinew(folder);
        String armband = "myo:port=" + folder.resolve("dongle");
        String hand = "ability-hand:port=" + folder.resolve("hand");
        sinew.run("patient", "create", "p", "--only", "--learner", "lda", "--device", armband, "--output", hand)
                .succeeded();
        String start = Files.readString(UNIT)
                .replaceFirst("(?s).*\nExecStart=([^\n]*).*", "$1")
                .replace("/opt/sinew", "\"$0\"")
                .replace("%i", "p");
        Sinew service = new Sinew(folder)
                .with("NOTIFY_SOCKET", folder.resolve("notify").toString())
                .with("WATCHDOG_USEC", "1000000");
        try (Started systemd = sinew.startProgram("python3", "-c", LISTENER)) {
            systemd.awaitText("listening");
            try (Started session = service.startProgram(
                    "sh", "-c", "exec " + start, UNIT.getParent().getParent().toString())) {
                systemd.awaitText("(?s)(READY=1\\|WATCHDOG=1\\|STATUS=hold: [^\n]*dongle does not exist.*){3}");
                try (Started dongle = sinew.start("emulate", armband)) {
                    dongle.awaitText("dongle");
                    JsonObject waiting = status(sinew, "await 0.5");
                    assertThat(waiting.get("state").getAsString()).isEqualTo("hold");
                    assertThat(waiting.get("reason").getAsString()).contains("hand does not exist");
                    try (Started fingers = sinew.start("emulate", hand)) {
                        fingers.awaitText("hand");
                        systemd.awaitText("WATCHDOG=1\\|STATUS=uncalibrated");
                        assertThat(sinew.run("shell", "history; quit")
                                        .succeeded()
                                        .out())
                                .doesNotContain("update to");
                        session.await().succeeded();
                    }
                }
            }
        }
    }

    private static JsonObject status(Sinew sinew, String first) throws Exception {
        return sinew.run("shell", first + "; status --json")
                .succeeded()
                .jsonLines()
                .get(0);
    }

    @Test
    @Timeout(180)
    void whatTheWearerDidWhileTheHandWasMissingIsNotCarriedOutWhenItComes() throws Exception {
        Sinew sinew = new Sinew(folder);
        String hand = "ability-hand:port=" + folder.resolve("hand");
        try (Started session =
                sinew.start("run", "--wait", "--device", "simulated:speed=max", "--learner", "lda", "--output", hand)) {
            session.awaitText("attach with");
            JsonObject missing =
                    status(sinew, "calibrate --labels rest,flex --seconds 1; cue flex; await 3; cue rest; await 2");
            assertThat(missing.get("state").getAsString()).isEqualTo("hold");
            try (Started fingers = sinew.start("emulate", hand)) {
                fingers.awaitText("hand");
                JsonObject found = status(sinew, "await 0.2");
                while (found.get("state").getAsString().equals("hold")) found = status(sinew, "await 0.2");
                assertThat(found.get("flexion").getAsDouble()).isEqualTo(0.5);
                assertThat(status(sinew, "cue flex; await 1").get("flexion").getAsDouble())
                        .isLessThan(0.5);
            }
        }
    }

    @Test
    void aMistakeIsRefusedAtOnceThoughThePortIsMissingToo() throws Exception {
        String port = "port=" + folder.resolve("absent");
        new Sinew(folder)
                .run("run", "--wait", "--device", "myo:" + port, "--output", "ability-hand:baud=123456," + port)
                .refused("baud rate 123456");
    }

    @Test
    void aPatientKeepsTheGesturesForRealigningAndTheSimulatedWearerAnswers() throws Exception {
        Sinew sinew = new Sinew(folder);
        sinew.run(
                        "patient",
                        "create",
                        "p",
                        "--device",
                        "simulated:speed=max",
                        "--learner",
                        "lda",
                        "--realign",
                        "extend,open")
                .succeeded();
        sinew.session("calibrate --labels rest,close,open,extend --seconds 2", "--patient", "p")
                .succeeded();
        sinew.session("status", "--patient", "p", "--realign", "extend,opne").refused("unknown label 'opne'");
        Files.writeString(sinew.file("stir"), "cue close; await 5; cue rest; await 1000000");
        try (Started session =
                sinew.start("run", "--patient", "p", "--device", "simulated:speed=8", "--script", "stir")) {
            session.awaitText("the wearer has realigned the band: turned by -?0[ .]");
        }
    }

    @Test
    void aSessionWhoseSignalBreaksOffEndsWithAFailure() throws Exception {
        Files.writeString(folder.resolve("1.csv"), "a,b\n" + "1,2\n3,-5\n".repeat(200));
        Files.writeString(folder.resolve("2.csv"), "a,b,c\n" + "1,2,3\n3,-5,1\n".repeat(200));
        Result broken = new Sinew(folder).session("await end", "--device", "replay:file=*.csv,rate=200,speed=max");
        assertThat(broken.err()).contains("replay stopped", "2.csv has 3 channels");
        assertThat(broken.status()).isEqualTo(1);
    }
}
