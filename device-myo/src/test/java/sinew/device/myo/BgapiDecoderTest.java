package sinew.device.myo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sinew.testsupport.Shared;
import sinew.testsupport.device.Wire;
import sinew.testsupport.plugin.Allocations;

class BgapiDecoderTest {
    private static final String EMG = "80 15 04 05 00 2B 00 01 10 01 FF 02 FE 7F 80 00 05 03 FD 00 00 0A F6 01 FF ";
    private static final String SAMPLES = "0 2b [1, -1, 2, -2, 127, -128, 0, 5, 3, -3, 0, 0, 10, -10, 1, -1]";

    private final List<String> found = new ArrayList<>();
    private final BgapiDecoder decoder = new BgapiDecoder(new BgapiDecoder.Listener() {
        @Override
        public void response(int command, int result) {
            found.add("response %x %x".formatted(command, result));
        }

        @Override
        public void myoSeen(Address address) {
            found.add(address.toString());
        }

        @Override
        public void disconnected(int slot, int reason) {
            found.add("lost %x %x".formatted(slot, reason));
        }

        @Override
        public void value(int slot, int handle, byte[] bytes, int start, int length) {
            found.add("%x %x %s"
                    .formatted(slot, handle, Arrays.toString(Arrays.copyOfRange(bytes, start, start + length))));
        }
    });

    static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    private void feed(byte[] bytes) {
        decoder.accept(bytes, 0, bytes.length);
    }

    @Test
    void packetsLoggedFromRealDonglesDecode() throws IOException {
        for (String line : Files.readAllLines(Shared.path("devices/captures/myo-bgapi-logged-packets.txt"))) {
            if (!line.startsWith("#")) feed(hex(line));
        }
        assertThat(found)
                .containsExactly(
                        "DC:46:C7:52:D1:D4",
                        "0 3 [77, 121, 111]",
                        "FF:9C:8D:93:7C:E0",
                        "FA:3A:9A:16:C4:12",
                        "1 17 [1, 0, 5, 0, -78, 7, 2, 0]",
                        "lost 0 208");
    }

    @Test
    void anySplitGivesTheSamePackets() throws IOException {
        byte[] bytes = hex((EMG + "00 03 04 05 00 86 01").repeat(200));
        for (int seed = 0; seed < 14; seed++) {
            found.clear();
            Wire.inPieces(bytes, 1 << seed, new Random(seed), decoder::accept);
            assertThat(String.join(";", found) + ";").isEqualTo((SAMPLES + ";response 405 186;").repeat(200));
        }
    }

    @Test
    void garbageCostsNoPacket() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            feed(Wire.garbage(random));
            feed(hex(EMG));
        }
        assertThat(found).isEqualTo(Collections.nCopies(2000, SAMPLES));
    }

    @Test
    void absurdLengthsUnknownEventsAndCutPacketsArePassedOver() {
        String unknown = "80 07 07 00 80 03 03 04 00 08 02";
        for (String trouble : List.of("87 FF 04 05", "80 3C 04 05", unknown, "80 3C 02 01", EMG.substring(0, 45))) {
            found.clear();
            feed(hex(trouble + EMG.repeat(3)));
            assertThat(found).as(trouble).containsExactly(SAMPLES, SAMPLES, SAMPLES);
        }
    }

    @Test
    void samplesAllocateNothing() throws IOException {
        byte[] packet = hex(EMG);
        Timeline timeline = new Timeline(0);
        Connection connection = new Connection(null, new Address(1));
        connection.deliverTo(timeline, motion -> {});
        BgapiDecoder wired = new BgapiDecoder(new BgapiDecoder.Listener() {
            @Override
            public void value(int slot, int handle, byte[] bytes, int start, int length) {
                connection.value(handle, bytes, start, length);
            }
        });
        long allocated = Allocations.of(() -> {
            for (int i = 0; i < 10_000; i++) wired.accept(packet, 0, packet.length);
        });
        assertThat(timeline.receivedSamples()).isEqualTo(40_000);
        assertThat(allocated).as("bytes for 20000 samples").isLessThan(2000);
    }
}
