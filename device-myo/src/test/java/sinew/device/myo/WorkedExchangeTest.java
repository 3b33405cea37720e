package sinew.device.myo;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.device.myo.BgapiDecoderTest.hex;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.Settings;
import sinew.serial.Line;
import sinew.serial.PseudoTerminal;
import sinew.testsupport.device.Background;
import sinew.testsupport.device.Bench;
import sinew.testsupport.device.CollectingSink;

/** The driver against bytes written out by hand, with no emulator. */
@Timeout(60)
class WorkedExchangeTest {
    private static final String WRITTEN = "00 03 04 05 00 00 00 ";
    private static final String COMMAND_DONE = "80 05 04 01 00 00 00 19 00 ";

    private final CollectingSink sink = new CollectingSink();
    private final Bench bench = new Bench();
    private Line dongle;
    private Background driver;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        dongle = bench.closing(PseudoTerminal.linkedAt(folder.resolve("dongle")));
        driver = bench.drive(new Myo().create(Settings.of("port", dongle.name())), sink);
    }

    @AfterEach
    void stop() {
        bench.close();
    }

    private void exchange(String command, String answer) throws Exception {
        List<Byte> heard = new ArrayList<>();
        byte[] one = new byte[1];
        while (heard.size() < hex(command).length) {
            if (dongle.read(one) > 0) heard.add(one[0]);
            else Thread.sleep(1);
        }
        assertThat(hex(command)).containsExactly(heard.toArray(Byte[]::new));
        for (byte next : hex(answer)) dongle.write(new byte[] {next});
    }

    private void connect(String version) throws Exception {
        exchange("00 00 06 04", "00 02 06 04 81 01");
        for (int slot = 0; slot < 3; slot++) exchange("00 01 03 00 0" + slot, "00 03 03 00 0" + slot + " 86 01");
        String otherGadget = "80 0E 06 00 C8 00 01 00 00 00 00 00 00 FF 03 02 01 06 ";
        exchange(
                "00 01 06 02 01",
                "00 02 06 02 00 00 " + otherGadget + "80 1D 06 00 C8 00 D4 D1 52 C7 46 DC 00 FF 12"
                        + "11 06 42 48 12 4A 7F 2C 48 47 B9 DE 04 A9 01 00 06 D5");
        exchange("00 00 06 04", "00 02 06 04 00 00");
        exchange(
                "00 0F 06 03 D4 D1 52 C7 46 DC 00 06 00 06 00 40 00 00 00",
                "80 10 03 00 00 05 D4 D1 52 C7 46 DC 00 06 00 40 00 00 00 FF" + "00 03 06 03 00 00 00");
        exchange("00 03 04 04 00 17 00", "00 03 04 04 00 00 00" + "80 0D 04 05 00 17 00 00 08" + version);
    }

    @Test
    void itConnectsStreamsAndNoticesTheLinkTimingOut() throws Exception {
        connect("01 00 05 00 B2 07 02 00");
        for (String handle : List.of("2C", "2F", "32", "35")) {
            exchange("00 06 04 05 00" + handle + "00 02 01 00", "80 05 04 01 00 00 00" + handle + "00" + WRITTEN);
        }
        exchange("00 07 04 05 00 19 00 03 09 01 01", WRITTEN + COMMAND_DONE);
        String poses = "80 08 04 05 00 23 00 02 03 03 01 00" + "80 0B 04 05 00 23 00 02 06 03 01 00 00 00 00";
        String emg = "80 15 04 05 00 2B 00 01 10 01 FF 02 FE 7F 80 00 05 03 FD 00 00 0A F6 01 FF";
        exchange("00 09 04 05 00 19 00 05 01 03 02 00 00", poses + emg + WRITTEN + COMMAND_DONE);
        sink.await(2);
        assertThat(sink.frames())
                .isDeepEqualTo(new double[][] {{1, -1, 2, -2, 127, -128, 0, 5}, {3, -3, 0, 0, 10, -10, 1, -1}});

        dongle.write(hex("80 03 03 04 00 08 02"));
        assertThat(driver.firstFailure()).contains("DC:46:C7:52:D1:D4", "timed out");
        exchange("00 0F 06 03 D4 D1 52 C7 46 DC 00 06 00 06 00 40 00 00 00", "00 03 06 03 00 00 00");
    }

    @Test
    void firmwareWithoutRawEmgIsRefused() throws Exception {
        connect("00 00 08 00 12 00 02 00");
        assertThat(driver.firstFailure()).contains("firmware 0.8", "update");
    }

    @Test
    void anotherKindOfDeviceIsNamedAsSuch() throws Exception {
        exchange("00 00 06 04", "52 65 61 64 79 0D 0A");
        assertThat(driver.firstFailure()).contains("another kind of device", "'Ready'");
    }
}
