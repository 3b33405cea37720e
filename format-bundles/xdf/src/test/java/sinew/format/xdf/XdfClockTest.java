package sinew.format.xdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.format.testing.Contents.labelColumn;
import static sinew.format.testing.Contents.read;
import static sinew.format.testing.Contents.signals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.format.testing.Contents;
import sinew.format.testing.Mutations;
import sinew.xdf.Chunks;

/** Files as LabRecorder writes them, of a signal and cues whose true times are known. */
class XdfClockTest {
    private static final int RATE = 100;
    private static final int EMG = 1;
    private static final int CUES = 2;
    private static final int CUE_SECONDS = 7;

    private final XdfFormat xdf = new XdfFormat();
    private final Random random = new Random(3);
    private final ByteBuffer bytes = ByteBuffer.allocate(8 << 20).order(ByteOrder.LITTLE_ENDIAN);

    @TempDir
    Path folder;

    XdfClockTest() {
        bytes.put(Chunks.SIGNATURE.getBytes(UTF_8));
        header(EMG, "band", "EMG", RATE, "int8");
        header(CUES, "cues", "Markers", 0, "string");
    }

    private void header(int id, String name, String type, int rate, String format) {
        byte[] xml = ("<info><name>" + name + "</name><type>" + type + "</type><channel_count>1</channel_count>"
                        + "<nominal_srate>" + rate + "</nominal_srate><channel_format>" + format
                        + "</channel_format></info>")
                .getBytes(UTF_8);
        chunk(Chunks.STREAM_HEADER, id, xml.length).put(xml);
    }

    private ByteBuffer chunk(int tag, int id, int length) {
        return bytes.put((byte) 4).putInt(6 + length).putShort((short) tag).putInt(id);
    }

    private void samples(int count, IntToDoubleFunction stamp) {
        chunk(Chunks.SAMPLES, EMG, 5 + 10 * count).put((byte) 4).putInt(count);
        for (int i = 0; i < count; i++)
            bytes.put((byte) 8).putDouble(stamp.applyAsDouble(i)).put((byte) random.nextInt());
    }

    /** One measurement in twenty is spoilt by 20 ms. */
    private void offset(int id, DoubleUnaryOperator clock, double now) {
        double error = random.nextGaussian() * 1e-4 + (random.nextInt(20) == 0 ? 0.02 : 0);
        double own = clock.applyAsDouble(now);
        chunk(Chunks.CLOCK_OFFSET, id, 16).putDouble(own).putDouble(now - own + error);
    }

    /** Each clock turns the recorder's time into its own. A cue comes half a period before every 700th sample. */
    private Path record(int seconds, DoubleUnaryOperator emg, DoubleUnaryOperator cues) throws IOException {
        for (int second = 0; second < seconds; second++) {
            int now = second;
            samples(RATE, i -> emg.applyAsDouble(now + (double) i / RATE));
            if (now % CUE_SECONDS == 0) {
                chunk(Chunks.SAMPLES, CUES, 14).put(new byte[] {1, 1, 8}).putDouble(cues.applyAsDouble(now - 0.005));
                bytes.put(new byte[] {1, 1, (byte) ('a' + now / CUE_SECONDS % 26)});
            }
            if (now % 5 == 2) offset(EMG, emg, now + 1);
            if (now % 5 == 2) offset(CUES, cues, now + 1);
        }
        return file();
    }

    private Path file() throws IOException {
        return Files.write(folder.resolve("made.xdf"), Arrays.copyOf(bytes.array(), bytes.position()));
    }

    private long wrongLabels(Path file) throws IOException {
        List<String> labels = read(xdf, file, labelColumn("cues")).labels();
        return IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).isEmpty() || labels.get(i).charAt(0) != 'a' + i / RATE / CUE_SECONDS % 26)
                .count();
    }

    private List<Integer> gaps() throws IOException {
        return Contents.gaps(xdf, file(), ReadOptions.NONE);
    }

    @Test
    void everyLabelOfAnHourLandsOnItsSampleThoughTheClocksDrift() throws IOException {
        assertThat(wrongLabels(record(3600, t -> 5000 + t * (1 + 50e-6), t -> 70 + t * (1 - 20e-6))))
                .isZero();
        assertThat(gaps()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1000, -150, -20, 40, 90_000})
    void labelsLandRightAfterEitherClockIsReset(double jump) throws IOException {
        Path file = record(400, t -> 1000 + t + (t >= 200 ? jump : 0), t -> 2000 + t + (t >= 100 ? jump : 0));
        assertThat(wrongLabels(file)).isZero();
        assertThat(gaps()).containsExactly(200 * RATE);
    }

    @Test
    void oneWildMeasurementIsNoReset() throws IOException {
        assertThat(wrongLabels(record(100, t -> t, t -> t == 53 ? 500 : t))).isZero();
    }

    @Test
    void aSingleMissingSampleIsAGapIfTheStampsComeFromASampleClock() throws IOException {
        samples(1000, i -> (i + (i >= 3 ? 1 : 0) + (i >= 500 ? 1 : 0) + (i >= 520 ? 9000 : 0)) / (double) RATE);
        assertThat(gaps()).containsExactly(3, 500, 520);
        assertThat(read(xdf, file()).allWarnings()).contains("3 gaps", "after sample 3");

        Path copy = folder.resolve("copy.xdf");
        try (Recording original = xdf.open(new Contents.FileSource(file()), ReadOptions.NONE)) {
            xdf.write(original, copy);
        }
        assertThat(Contents.gaps(xdf, copy, ReadOptions.NONE)).containsExactly(3, 500, 520);
    }

    @Test
    void jitterBurstsAStallAndASlowAmplifierAreNoGapButADropOutAmongThemIs() throws IOException {
        samples(20_000, i -> i / 99.5 + random.nextDouble(0.03));
        samples(20_000, i -> (20_000 + i - i % 10 + 9) / 99.5 + random.nextDouble(0.002));
        samples(5000, i -> (40_000 + (i > 1000 && i < 1080 ? 1080 : i)) / 99.5 + random.nextDouble(0.03));
        samples(5000, i -> (45_020 + i) / 99.5 + random.nextDouble(0.03));
        assertThat(gaps()).containsExactly(45_000);
    }

    @Test
    void aStreamOfTextsIsNotDeniedButExplained() throws IOException {
        Path file = record(10, t -> t, t -> t);
        assertThat(read(xdf, file).allWarnings())
                .contains("cues", "--label-column")
                .doesNotContain("--signals");
        assertThatThrownBy(() -> read(xdf, file, signals("cues")))
                .hasMessageContainingAll("'cues' holds texts", "--label-column", "band");
    }

    @Test
    void damageToClocksEndsInAResultOrAClearError() throws IOException {
        Mutations.assertSurvives(xdf, record(9, t -> t, t -> t), 300);
    }
}
