package sinew.device.myo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import sinew.benchmark.NoAllocation;
import sinew.benchmark.StrictSink;

/** Two armbands on one dongle, from its bytes to aligned frames of 16 channels. */
@State(Scope.Thread)
@OperationsPerInvocation(StrictSink.FRAMES)
public class MyoParsers {
    private static final List<Integer> EMG_HANDLES = List.of(0x2B, 0x2E, 0x31, 0x34);
    private static final int FRAMES_IN_A_PACKET = 2;
    private static final long PACKET_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private final StrictSink sink = new StrictSink();
    private final List<Timeline> timelines = List.of(new Timeline(0), new Timeline(0));
    private final Aligner aligner = new Aligner(timelines, sink);
    private final byte[][] turns =
            EMG_HANDLES.stream().map(MyoParsers::fromBothArmbands).toArray(byte[][]::new);
    private long now;
    private final BgapiDecoder decoder = new BgapiDecoder(new BgapiDecoder.Listener() {
        @Override
        public void value(int slot, int handle, byte[] bytes, int start, int length) {
            timelines.get(slot).accept(Gatt.turnOf(handle), bytes, start, now);
        }
    });

    @Benchmark
    public double myo() {
        for (int packet = 0; packet < StrictSink.FRAMES / FRAMES_IN_A_PACKET; packet++) {
            byte[] bytes = turns[packet % turns.length];
            now += PACKET_NANOS;
            decoder.accept(bytes, 0, bytes.length);
            aligner.deliver(now);
        }
        return sink.finish();
    }

    @TearDown
    public void requireNoAllocation() throws IOException {
        NoAllocation.require("myo", 2, this::myo);
    }

    private static byte[] fromBothArmbands(int handle) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] emg = HexFormat.of().parseHex("01FF02FE30D0000503FD00000AF601FF");
        for (int slot = 0; slot < 2; slot++) {
            bytes.writeBytes(Packet.event(Bgapi.VALUE_EVENT)
                    .u8(slot)
                    .u16(handle)
                    .u8(1)
                    .array(emg)
                    .bytes());
        }
        return bytes.toByteArray();
    }
}
