package sinew.device.ads1298.hackeeg;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class EmulatedFirmwareTest {
    private static final double[] INPUTS = {1000.03, -1000.03, 5e5, -5e5, 0.048, -0.048, 0, 0};

    private final EmulatedFirmware firmware = new EmulatedFirmware();

    private String ask(String command) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        firmware.receive((command + "\n").getBytes(US_ASCII), command.length() + 1, out);
        return out.toString(US_ASCII);
    }

    @Test
    void itAnswersInTheModeThatItIsIn() throws IOException {
        assertThat(ask("rreg 03")).isEqualTo("200 Ok E0\r\n");
        assertThat(ask("dance")).isEqualTo("406 Error: Unrecognized command.\r\n\r\n");
        assertThat(ask("jsonlines")).isEqualTo("{\"STATUS_CODE\":200,\"STATUS_TEXT\":\"Ok\"}\r\n");
        assertThat(ask("jsonlines")).startsWith("{\"STATUS_CODE\":400");
        assertThat(ask("{\"COMMAND\": \"rreg\", \"PARAMETERS\": [0]}")).endsWith("\"DATA\":146}\r\n");
        assertThat(ask("{\"COMMAND\":\"version\",\"PARAMETERS\":null}")).contains("v0.3.0");
    }

    @Test
    void itEncodesTheWorkedSample() throws IOException {
        ask("wreg 01 84");
        ask("wreg 03 C0");
        ask("jsonlines");
        for (int i = 0; i < 1993; i++) firmware.miss();
        for (int i = 0; i < 7; i++) firmware.sample(INPUTS);
        assertThat(firmware.sample(INPUTS))
                .asString(US_ASCII)
                .isEqualTo("{\"C\":200,\"D\":\"QEIPAAcAAADAAAAAUez/rhR///+AAAAAAAH///8AAAAAAAA=\"}\n");
        ask(HackEegBridge.json("messagepack"));
        assertThat(firmware.sample(INPUTS))
                .hasSize(44)
                .startsWith(HexFormat.of().parseHex("82A143CCC8A144C423"));
    }
}
