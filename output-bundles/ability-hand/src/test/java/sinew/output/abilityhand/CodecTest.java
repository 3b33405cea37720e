package sinew.output.abilityhand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sinew.testsupport.Shared;
import sinew.testsupport.device.Wire;

class CodecTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private final Requests requests = new Requests(0x50, false);
    private final List<double[]> found = new ArrayList<>();
    private final ReplyDecoder decoder = new ReplyDecoder(degrees -> found.add(degrees.clone()));

    private static byte[] capture(String link) throws IOException {
        return Files.readAllBytes(Shared.path("devices/captures/ability-hand-replies-" + link + ".bin"));
    }

    private void feed(byte[] bytes) {
        decoder.accept(bytes, 0, bytes.length);
    }

    @Test
    void theWorkedRequestsEncodeExactly() {
        assertThat(HEX.formatHex(requests.frame(0x10, new double[] {30, 30, 30, 30, 30, -30})))
                .isEqualTo("7E 50 10 99 19 99 19 99 19 99 19 99 19 67 E6 D9 7E");
        assertThat(HEX.formatHex(requests.poll())).isEqualTo("7E 50 A2 0E 7E");
    }

    @Test
    void flagsAndEscapesAreStuffedInTheChecksumToo() {
        double count = 150.0 / 32767;
        assertThat(HEX.formatHex(requests.position(new double[] {0x7E * count, 0x7D * count, 0x25 * count, 0, 0, 0})))
                .isEqualTo("7E 50 12 7D 5E 00 7D 5D 00 25 00 00 00 00 00 00 00 7D 5E 7E");
    }

    @Test
    void recordedUartRepliesDecode() throws IOException {
        feed(capture("uart"));
        assertThat(found).hasSize(4);
        assertThat(found.get(0))
                .containsExactly(new double[] {46.76, 55.53, 59.57, 58.16, 51.03, -41.37}, within(0.005));
        assertThat(found.get(1)[1]).isCloseTo(0x2F7E * 150.0 / 32767, within(1e-9));
    }

    @Test
    void recordedRs485RepliesDecodeButForTheDamagedOneAndOurOwnEcho() throws IOException {
        feed(requests.position(new double[6]));
        feed(capture("rs485"));
        assertThat(found).hasSize(3);
        assertThat(found.get(2)[0]).isCloseTo(0x2231 * 150.0 / 32767, within(1e-9));
    }

    @Test
    void noSplitAndNoGarbageChangesTheReplies() throws IOException {
        byte[] bytes = capture("uart");
        feed(bytes);
        double[][] expected = found.toArray(double[][]::new);
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            found.clear();
            feed(Wire.garbage(random));
            Wire.inPieces(bytes, 20, random, decoder::accept);
            assertThat(found.toArray(double[][]::new)).isDeepEqualTo(expected);
        }
    }

    @Test
    void touchHasItsLowBitsFirst() {
        byte[] reply = new byte[71];
        reply[0] = 0x10;
        System.arraycopy(HEX.parseHex("8A 50 09"), 0, reply, 25 + 9, 3);
        double[] counts = new double[2];
        ReplyDecoder[] reading = new ReplyDecoder[1];
        reading[0] = new ReplyDecoder(degrees -> Arrays.setAll(counts, i -> 4095 * reading[0].touch(6 + i)));
        byte[] wire = Requests.framed(reply);

        reading[0].accept(wire, 0, wire.length);

        assertThat(counts).containsExactly(new double[] {138, 149}, within(1e-9));
        assertThat(ReplyDecoder.SENSORS.get(6)).isEqualTo("middle_1");
    }
}
