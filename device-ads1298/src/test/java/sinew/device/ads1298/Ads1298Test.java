package sinew.device.ads1298;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.device.Fault;
import sinew.api.device.Fault.Kind;
import sinew.serial.Line;
import sinew.serial.PseudoTerminal;
import sinew.serial.SerialLine;
import sinew.testsupport.ZippedTables;
import sinew.testsupport.device.Background;
import sinew.testsupport.device.Bench;
import sinew.testsupport.device.CollectingSink;
import sinew.testsupport.device.CollectingSink.Gap;
import sinew.testsupport.device.LoopedElectrodes;
import sinew.testsupport.plugin.Contracts;

/** The driver over a pseudo-terminal. */
@Timeout(60)
class Ads1298Test {
    private static final double STEP = 2.4e6 / 6 / 8388607;

    private final Bench bench = new Bench();
    private final CollectingSink sink = new CollectingSink();

    @TempDir
    Path folder;

    @AfterEach
    void closeAll() {
        bench.close();
        assertThat(folder).isEmptyDirectory();
    }

    private Path port() {
        return folder.resolve("ads");
    }

    private void emulate(double[][] frames, Fault... faults) throws IOException {
        bench.play(
                new Ads1298().emulator(Settings.of("port", port())).orElseThrow(),
                new LoopedElectrodes(frames),
                faults);
    }

    private Background drive(int rate, CollectingSink into) {
        return bench.drive(new Ads1298().create(Settings.of("port", port(), "rate", rate)), into);
    }

    /** Every channel of frame n reads n counts. */
    private static double[][] ramp() {
        double[][] frames = new double[100_000][8];
        for (int i = 0; i < frames.length; i++) Arrays.fill(frames[i], i * STEP);
        return frames;
    }

    private long countAt(int frame) {
        return Math.round(sink.frames()[frame][7] / STEP);
    }

    @TestFactory
    DynamicNode keepsTheContract() throws IOException {
        emulate(ramp());
        return Contracts.of(new Ads1298(), "port", port());
    }

    @Test
    void aRealRecordingComesOutSampleForSampleThroughTornReadsAndGarbage() throws Exception {
        double[][] recording = ZippedTables.scaled("data/contraction-intensity.zip", "S1_20P_C1_R1.csv", 1000);
        emulate(recording, new Fault(Kind.TORN, 0, 0.2), new Fault(Kind.GARBAGE, 0.25, 0));
        drive(8000, sink);
        sink.await(recording.length);
        double[][] frames = sink.frames();
        for (int i = 0; i < recording.length; i++) {
            assertThat(Arrays.stream(frames[i])
                            .mapToLong(value -> Math.round(value / STEP))
                            .toArray())
                    .isEqualTo(Arrays.stream(recording[i])
                            .mapToLong(value -> Math.round(value / STEP))
                            .toArray());
        }
        assertThat(sink.gaps()).isEmpty();
        assertThat(sink.warnings()).isEmpty();
    }

    @Test
    void lostPacketsAndSilenceAreCountedExactly() throws Exception {
        emulate(ramp(), new Fault(Kind.LOSS, 0.1, 0.01), new Fault(Kind.SILENCE, 0.2, 0.2));
        drive(2000, sink);
        sink.await(400);
        assertThat(sink.gaps()).containsExactly(new Gap(200, 20), new Gap(380, 400));
        assertThat(countAt(380)).isEqualTo(800);
    }

    @Test
    void aPortThatVanishesIsOpenedAgain() throws Exception {
        emulate(ramp(), new Fault(Kind.DROP, 0.1, 0.2));
        Background driver = drive(2000, sink);
        sink.await(300);
        assertThat(driver.failures().get(0)).contains("has gone");
        assertThat(countAt(299)).isGreaterThan(600);
    }

    @Test
    void tenDriversInTurnEachGetThePortAtOnce() throws Exception {
        emulate(ramp());
        for (int i = 0; i < 10; i++) {
            CollectingSink fresh = new CollectingSink();
            try (Background driver = drive(2000, fresh)) {
                fresh.await(20);
                assertThat(driver.failures()).isEmpty();
                assertThat(fresh.gaps()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rdatac\n",
                "hex\nrdatac\nhalf a comm",
                "jsonlines\n{\"COMMAND\":\"rdatac\"}\n",
                "messagepack\n{\"COMMAND\":\"rdatac\"}\n{\"COMM"
            })
    void aBridgeLeftStreamingInAnyModeIsTakenOver(String commands) throws Exception {
        double[][] constant = new double[1][8];
        Arrays.fill(constant[0], 1000 * STEP);
        emulate(constant);
        try (Line earlier = SerialLine.open(port().toString(), SerialLine.USB_BAUD)) {
            earlier.write(commands.getBytes(US_ASCII));
            for (int heard = 0; heard < 500; heard += earlier.read(new byte[500])) Thread.sleep(1);
        }
        Background driver = drive(2000, sink);
        sink.await(50);
        assertThat(countAt(0)).isEqualTo(1000);
        assertThat(sink.gaps()).isEmpty();
        assertThat(driver.failures()).isEmpty();
    }

    /** Hardware that answers each line as the function says. */
    private void script(UnaryOperator<String> answer) throws IOException {
        Line line = PseudoTerminal.linkedAt(port());
        StringBuilder heard = new StringBuilder();
        byte[] one = new byte[1];
        bench.closing(Background.repeating(
                () -> {
                    while (line.read(one) > 0) {
                        heard.append((char) one[0]);
                        if (one[0] != '\n') continue;
                        line.write(answer.apply(heard.toString()).getBytes(ISO_8859_1));
                        heard.setLength(0);
                    }
                },
                line::close));
    }

    private static UnaryOperator<String> bridge(String version, int id, String afterStart) {
        int[] last = {id};
        return command -> {
            if (command.contains("wreg")) last[0] = Integer.parseInt(command.replaceAll("(?s).*,(\\d+)].*", "$1"));
            return "{\"STATUS_CODE\": 200, \"STATUS_TEXT\": \"" + (command.contains("version") ? version : "Ok")
                    + "\", \"DATA\": " + (command.contains("[0]") ? id : last[0]) + "}\r\n"
                    + (command.contains("rdatac") ? afterStart : "");
        };
    }

    @Test
    void aBootingBridgeThatAnswersEveryGreetingLateIsUnderstood() throws Exception {
        UnaryOperator<String> booted =
                bridge("v0.3.0", 210, "{\"C\":200,\"D\":\"QEIPAAcAAADAAAAAUez/rhR///+AAAAAAAH///8AAAAAAAA=\"}\n");
        int[] lines = {0};
        String backlog = "Ready\r\n" + booted.apply("") + "{\"STATUS_CODE\":400,\"STATUS_TEXT\":\"Bad\"}\r\n";
        script(command -> ++lines[0] == 1 ? "" : lines[0] == 2 ? backlog : booted.apply(command));
        drive(2000, sink);
        sink.await(1);
        assertThat(sink.frames()[0][0]).isEqualTo(20972 * STEP);
    }

    @ParameterizedTest
    @CsvSource({"v0.3.0,62,an ADS1299", "v0.3.0,0,unknown chip", "v0.2.1,146,too old", "v0.3.0,146,'31 bytes, not 35'"})
    void theWrongChipOrFirmwareIsNamed(String version, int id, String message) throws Exception {
        byte[] old = HexFormat.of().parseHex("82A143CCC8A144C41F" + "00".repeat(31));
        script(bridge(version, id, new String(old, ISO_8859_1).repeat(50)));
        assertThat(drive(2000, sink).firstFailure()).contains(message);
        assertThat(sink.frames()).isEmpty();
    }

    @Test
    void anotherKindOfDeviceIsNamedAsSuch() throws Exception {
        script(command -> "$GPGGA,1\r\n");
        assertThat(drive(2000, sink).firstFailure()).contains("another kind of device", "$GPGGA", port().toString());
    }

    @ParameterizedTest
    @CsvSource({"rate,16000,cannot carry", "rate,1234,no rate of 1234", "gain,24,no gain of 24", "gain,6,does not exist"
    })
    void badSettingsAreRefused(String key, int value, String message) {
        assertThatThrownBy(() -> new Ads1298().create(Settings.of("port", port(), key, value)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
