package sinew.device.ads1298.hackeeg;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sinew.device.ads1298.chip.Frame;
import sinew.testsupport.device.Wire;
import sinew.testsupport.plugin.Allocations;

class HackEegDecoderTest {
    private static final byte[] PACKED = HexFormat.of()
            .parseHex("82A143CCC8A144C423" + "40420F00" + "07000000" + "C00000"
                    + "0051ECFFAE147FFFFF800000000001FFFFFF000000000000");
    private static final byte[] JSON =
            "{\"C\":200,\"D\":\"QEIPAAcAAADAAAAAUez/rhR///+AAAAAAAH///8AAAAAAAA=\"}\n".getBytes(US_ASCII);
    private static final List<Integer> WORKED = List.of(1_000_000, 7, 20972, -20972, 8388607, -8388608, 1, -1, 0, 0);

    private final List<Object> found = new ArrayList<>();
    private final HackEegDecoder decoder = new HackEegDecoder(new HackEegDecoder.Listener() {
        @Override
        public void sample(int micros, int number, byte[] bytes, int frame) {
            List<Integer> values = new ArrayList<>(List.of(micros, number));
            for (int channel = 0; channel < 8; channel++) values.add(Frame.count(bytes, frame, channel));
            found.add(values);
        }

        @Override
        public void wrongLength(int length) {
            found.add(length);
        }

        @Override
        public void reply(Reply reply) {
            found.add(reply);
        }
    });

    private void feed(byte[] bytes) {
        decoder.accept(bytes, 0, bytes.length);
    }

    @Test
    void theWorkedSampleDecodesInBothEncodings() {
        feed(PACKED);
        feed(JSON);
        feed(new String(JSON, US_ASCII).replace(":", ": ").replace("\n", "\r\n").getBytes(US_ASCII));
        assertThat(found).containsExactly(WORKED, WORKED, WORKED);
    }

    @Test
    void anySplitGivesTheSameSamplesAndReplies() throws IOException {
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        List<Object> expected = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            wire.writeBytes(PACKED);
            wire.writeBytes("{\"STATUS_CODE\":200,\"STATUS_TEXT\":\"Ok\",\"DATA\":146}\r\n".getBytes(US_ASCII));
            wire.writeBytes(JSON);
            expected.addAll(List.of(WORKED, new Reply(200, "Ok", OptionalInt.of(146)), WORKED));
        }
        byte[] bytes = wire.toByteArray();
        for (int seed = 0; seed < 14; seed++) {
            found.clear();
            Wire.inPieces(bytes, 1 << seed, new Random(seed), decoder::accept);
            assertThat(found).isEqualTo(expected);
        }
    }

    @Test
    void garbageCostsNoSample() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            feed(Wire.garbage(random));
            feed(i % 2 == 0 ? PACKED : JSON);
        }
        assertThat(found).isEqualTo(Collections.nCopies(2000, WORKED));
    }

    @Test
    void aSampleCutShortIsDroppedAndTheNextIsKept() {
        for (byte[] sample : List.of(PACKED, JSON)) {
            for (int cut = 9; cut < sample.length - 1; cut++) {
                found.clear();
                decoder.accept(sample, 0, cut);
                feed(sample);
                assertThat(found).containsExactly(WORKED);
            }
        }
    }

    @Test
    void anAbsurdLengthOrAnEndlessLineIsPassedOver() {
        feed(HexFormat.of().parseHex("82A143CCC8A144C4FF"));
        feed(("{" + "x".repeat(100_000)).getBytes(US_ASCII));
        feed(PACKED);
        assertThat(found).containsExactly(255, WORKED);
    }

    @Test
    void samplesAllocateNothing() throws IOException {
        long[] samples = {0};
        HackEegDecoder counting = new HackEegDecoder((micros, number, bytes, frame) -> samples[0]++);
        long allocated = Allocations.of(() -> {
            for (int i = 0; i < 10_000; i++) {
                counting.accept(PACKED, 0, PACKED.length);
                counting.accept(JSON, 0, JSON.length);
            }
        });
        assertThat(samples[0]).isEqualTo(40_000);
        assertThat(allocated).as("bytes for 20000 samples").isLessThan(2000);
    }
}
