package sinew.device.sessantaquattro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.device.SampleSink;
import sinew.testsupport.Shared;
import sinew.testsupport.device.CollectingSink;
import sinew.testsupport.device.CollectingSink.Gap;
import sinew.testsupport.device.Wire;
import sinew.testsupport.plugin.Allocations;

class FrameParserTest {
    private final Random random = new Random(64);

    private static byte[] capture() throws IOException {
        return Files.readAllBytes(Shared.path("devices/captures/sessantaquattro-plus-72ch-16bit-2000hz.bin"));
    }

    /** Frames of 8 channels, written without the emulator. The counter wraps after the sixth. */
    private static byte[] frames(int count, int extras, int bits, IntBinaryOperator counts) {
        var out = new ByteArrayOutputStream();
        for (int i = 0; i < count; i++) {
            for (int c = 0; c < 8 + extras; c++) {
                int value = c < 8 ? counts.applyAsInt(i, c) : c == 7 + extras ? 65530 + i : 0;
                for (int shift = bits - 8; shift >= 0; shift -= 8) out.write(value >> shift);
            }
        }
        return out.toByteArray();
    }

    private static byte[] splice(byte[] bytes, int at, int removed, byte[] inserted) {
        return ByteBuffer.allocate(bytes.length - removed + inserted.length)
                .put(bytes, 0, at)
                .put(inserted)
                .put(bytes, at + removed, bytes.length - at - removed)
                .array();
    }

    /** Parses the bytes in pieces of random sizes. */
    private CollectingSink parse(byte[] bytes, Model model, int channels, int bits) throws IOException {
        var sink = new CollectingSink();
        var parser = FrameParser.of(model, channels, 500, bits, sink);

        Wire.inPieces(bytes, 1 << random.nextInt(17), random, parser::accept);
        return sink;
    }

    @Test
    void theRealCaptureDecodesToItsStatedValuesHoweverItIsSplit() throws IOException {
        double[][] frames = parse(capture(), Model.PLUS, 64, 16).frames();
        assertThat(frames).hasDimensions(128, 64);
        assertThat(Arrays.copyOf(frames[0], 4))
                .containsExactly(new double[] {2.00, -1.14, -0.29, 33.76}, within(0.005));
        for (int i = 0; i < 50; i++) {
            CollectingSink sink = parse(capture(), Model.PLUS, 64, 16);
            assertThat(sink.frames()).isDeepEqualTo(frames);
            assertThat(sink.gaps()).isEmpty();
        }
    }

    @Test
    void aRealCounterCrossesItsSignWithoutAGap() throws IOException {
        List<String> rows = Files.readAllLines(Shared.path("devices/captures/sessantaquattro-plus-tail-channels.csv"));
        ByteBuffer bytes = ByteBuffer.allocate(200 * 144);
        for (String row : rows.subList(1, rows.size())) {
            bytes.put(new byte[128]);
            for (String value : row.split(",", -1)) bytes.putShort(Short.parseShort(value));
        }
        CollectingSink sink = parse(bytes.array(), Model.PLUS, 64, 16);
        assertThat(sink.frames()).hasDimensions(200, 64);
        assertThat(sink.gaps()).isEmpty();
    }

    @Test
    void twentyFourBitsAreSignExtended() throws IOException {
        int[] counts = {0xFFF259, 1, 0xFFFFFF, 0x7FFFFF, 0x800000, 0, 0, 0};
        double[] frame = parse(frames(8, 4, 24, (i, c) -> counts[c]), Model.ORIGINAL, 8, 24)
                .frames()[0];
        assertThat(frame)
                .containsExactly(new double[] {-999.93, 0.29, -0.29, 2399999.71, -2400000, 0, 0, 0}, within(0.005));
    }

    @Test
    void missingFramesAreCountedAcrossTheWrapAndCloseTogether() throws IOException {
        byte[] bytes = frames(60, 4, 16, (i, c) -> random.nextInt(100));
        for (int[] gap : new int[][] {{34, 1}, {20, 10}, {5, 3}}) {
            bytes = splice(bytes, gap[0] * 24, gap[1] * 24, new byte[0]);
        }
        CollectingSink sink = parse(bytes, Model.ORIGINAL, 8, 16);
        assertThat(sink.frames()).hasDimensions(46, 8);
        assertThat(sink.gaps()).containsExactly(new Gap(5, 3), new Gap(17, 10), new Gap(21, 1));
    }

    @ParameterizedTest
    @CsvSource({"16, noise", "24, noise", "16, ramps", "24, ramps", "16, capture"})
    void afterDamageEveryFrameIsRightOrCountedAsLost(int bits, String signal) throws IOException {
        IntBinaryOperator counts = signal.equals("ramps") ? (i, c) -> i + c : (i, c) -> random.nextInt(9) - 4;
        byte[] clean = signal.equals("capture") ? capture() : frames(128, 8, bits, counts);
        int channels = signal.equals("capture") ? 64 : 8;
        int width = clean.length / 128;
        double[][] truth = parse(clean, Model.PLUS, channels, bits).frames();
        for (int round = 0; round < 200; round++) {
            byte[] garbage = new byte[random.nextInt(4 * width)];
            random.nextBytes(garbage);
            int removed = random.nextBoolean() ? 0 : random.nextInt(width);
            // Damage that keeps the alignment and spares the counter leaves no trace in this protocol.
            if (removed > 0 && (garbage.length - removed) % width == 0) continue;
            int at = 20 * width + random.nextInt(60 * width);
            CollectingSink sink = parse(splice(clean, at, removed, garbage), Model.PLUS, channels, bits);
            double[][] frames = sink.frames();
            Gap gap = sink.gaps().isEmpty() ? new Gap(0, 0) : sink.gaps().get(0);
            assertThat(gap.frames()).isLessThanOrEqualTo(3).isEqualTo(128 - frames.length);
            for (int i = 0; i < frames.length; i++) {
                assertThat(frames[i]).isEqualTo(truth[i < gap.after() ? i : i + (int) gap.frames()]);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"8, ORIGINAL, set model=plus", "4, PLUS, set model=original"})
    void theWrongModelIsNamedBeforeAnySample(int extras, Model set, String advice) {
        var sink = new CollectingSink();
        byte[] bytes = frames(50, extras, 16, (i, c) -> random.nextInt(100));
        assertThatThrownBy(() -> FrameParser.of(set, 8, 500, 16, sink).accept(bytes, 0, bytes.length))
                .hasMessageContaining(advice);
        assertThat(sink.frames()).isEmpty();
    }

    @Test
    void anotherKindOfDeviceIsGivenUpOn() {
        byte[] bytes = new byte[20_000];
        random.nextBytes(bytes);
        assertThatThrownBy(() -> parse(bytes, Model.PLUS, 8, 16)).hasMessageContaining("no frame counter");
    }

    @Test
    void parsingAllocatesNothing() throws IOException {
        var counted = new SampleSink() {
            int frames;

            @Override
            public void frame(double[] samples) {
                frames++;
            }

            @Override
            public void lost(long missing) {}

            @Override
            public void waiting(String reason) {}

            @Override
            public void warn(String message) {}
        };
        byte[] bytes = frames(65536, 8, 16, (i, c) -> random.nextInt(100));
        var parser = FrameParser.of(Model.PLUS, 8, 2000, 16, counted);
        assertThat(Allocations.of(() -> parser.accept(bytes, 0, bytes.length))).isLessThan(10_000);
        assertThat(counted.frames).isEqualTo(2 * 65536);
    }

    @Test
    void theRealCaptureHasItsStatedAccessoryChannels() throws IOException {
        CollectingSink sink = parse(capture(), Model.PLUS, 64, 16);

        assertThat(sink.auxiliary(0))
                .hasSize(128)
                .first()
                .satisfies(inputs -> assertThat(inputs).containsExactly(new double[] {3.207, 3.204, 0}, within(0.001)));
        assertThat(sink.auxiliary(1).get(0))
                .containsExactly(new double[] {0.0309, -0.9900, -0.1376, 0.0074}, within(0.0001));
    }
}
