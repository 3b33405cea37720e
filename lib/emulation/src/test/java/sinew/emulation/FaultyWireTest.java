package sinew.emulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sinew.api.device.Fault;

class FaultyWireTest {
    private final List<Integer> flushedAt = new ArrayList<>();

    /** Five packets of two bytes, a tenth of a second each. */
    private byte[] play(Fault fault) throws IOException {
        var out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                flushedAt.add(size());
            }
        };
        var wire = new FaultyWire(List.of(fault), line -> {});
        for (byte i = 0; i < 5; i++) {
            wire.advance(0.1);
            wire.send(new byte[] {i, i}, 2, out);
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @EnumSource(names = {"LOSS", "SILENCE", "DROP"})
    void packetsDuringAnOutageAreNotSent(Fault.Kind kind) throws IOException {
        assertThat(play(new Fault(kind, 0.1, 0.2))).containsExactly(0, 0, 3, 3, 4, 4);
    }

    @Test
    void aFaultOfNoLengthStillTakesOnePacket() throws IOException {
        assertThat(play(new Fault(Fault.Kind.LOSS, 0.25, 0))).containsExactly(0, 0, 1, 1, 2, 2, 4, 4);
    }

    @Test
    void garbageComesOnceBetweenTwoPackets() throws IOException {
        assertThat(play(new Fault(Fault.Kind.GARBAGE, 0.2, 1)))
                .hasSize(10 + 37)
                .startsWith(0, 0, 1, 1)
                .endsWith(2, 2, 3, 3, 4, 4);
    }

    @Test
    void tornPacketsKeepTheirBytesAndAreFlushedMidway() throws IOException {
        assertThat(play(new Fault(Fault.Kind.TORN, 0.1, 0.2))).containsExactly(0, 0, 1, 1, 2, 2, 3, 3, 4, 4);
        assertThat(flushedAt).containsExactly(3, 5);
    }
}
