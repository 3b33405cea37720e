package sinew.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import sinew.device.ads1298.chip.ChipSettings;
import sinew.device.ads1298.chip.FrameReader;
import sinew.device.ads1298.hackeeg.HackEegDecoder;
import sinew.device.sessantaquattro.FrameParser;
import sinew.device.sessantaquattro.Model;

/** From a wire's bytes to microvolts, timed for each frame. Parsers that are not public are timed in their packages. */
@State(Scope.Thread)
@OperationsPerInvocation(StrictSink.FRAMES)
public class Parsers {
    private static final int PLUS_CHANNELS = 72;

    private final StrictSink sink = new StrictSink();
    private final FrameParser amplifier = FrameParser.of(Model.PLUS, 64, 4000, 24, sink);
    private final FrameReader chip = new FrameReader(new ChipSettings(8000, 6, true, false, false), sink);
    private final HackEegDecoder bridge = new HackEegDecoder((micros, number, bytes, at) -> chip.frame(bytes, at));
    private final SplittableRandom random = new SplittableRandom(1);
    private final byte[] amplifierBytes = amplifierBytes();
    private final byte[] packedBytes = bridgeBytes(/* json= */ false);
    private final byte[] jsonBytes = bridgeBytes(/* json= */ true);

    @Benchmark
    public double sessantaquattro() throws IOException {
        amplifier.accept(amplifierBytes, 0, amplifierBytes.length);
        return sink.finish();
    }

    @Benchmark
    public double ads1298MessagePack() {
        bridge.accept(packedBytes, 0, packedBytes.length);
        return sink.finish();
    }

    @Benchmark
    public double ads1298Json() {
        bridge.accept(jsonBytes, 0, jsonBytes.length);
        return sink.finish();
    }

    @TearDown
    public void requireNoAllocation() throws IOException {
        NoAllocation.require("sessantaquattro", 2, this::sessantaquattro);
        NoAllocation.require("ads1298MessagePack", 2, this::ads1298MessagePack);
        NoAllocation.require("ads1298Json", 2, this::ads1298Json);
    }

    /** One whole turn of the counter, so that the bytes can follow themselves. */
    private byte[] amplifierBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(StrictSink.FRAMES * PLUS_CHANNELS * 3);
        for (int frame = 0; frame < StrictSink.FRAMES; frame++) {
            for (int c = 0; c < PLUS_CHANNELS - 2; c++) put24(bytes, random.nextInt(-2000, 2000));
            put24(bytes, 0);
            put24(bytes, frame);
        }
        return bytes.array();
    }

    private byte[] bridgeBytes(boolean json) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int frame = 0; frame < StrictSink.FRAMES; frame++) {
            ByteBuffer payload = ByteBuffer.allocate(35).putInt(0).putInt(Integer.reverseBytes(frame));
            put24(payload, 0xC00000);
            while (payload.hasRemaining()) put24(payload, random.nextInt(-2000, 2000));
            if (json) {
                String line = "{\"C\":200,\"D\":\"" + Base64.getEncoder().encodeToString(payload.array()) + "\"}\n";
                bytes.writeBytes(line.getBytes(US_ASCII));
            } else {
                bytes.writeBytes(HexFormat.of().parseHex("82A143CCC8A144C423"));
                bytes.writeBytes(payload.array());
            }
        }
        return bytes.toByteArray();
    }

    private static void put24(ByteBuffer bytes, int count) {
        bytes.put((byte) (count >> 16)).putShort((short) count);
    }
}
