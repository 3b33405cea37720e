package sinew.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import sinew.api.AuxiliaryStream;
import sinew.api.Signal;
import sinew.core.signal.ChannelSelection;
import sinew.core.signal.Ring;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;

class NarrowRecordingTest {
    private static final double SESSANTAQUATTRO_STEP = 4.8e6 / (1 << 24);

    private final Random random = new Random(1);
    private final MemoryFile file = new MemoryFile();
    private final List<double[]> given = new ArrayList<>();

    private FakeSession session(Ring ring, LongToDoubleFunction value) {
        FakeSession session = new FakeSession(ring, file);
        session.frames = index -> {
            double[] frame = DoubleStream.generate(() -> value.applyAsDouble(index))
                    .limit(ring.signal().channels())
                    .toArray();
            given.add(frame);
            return frame;
        };
        session.install(ring.head());
        return session;
    }

    @Test
    void aMyoTakesUnderTwelveMegabytesAnHour() throws IOException {
        FakeSession session = session(new Ring(Signal.of(8, 200)), index -> random.nextInt(256) - 128);
        session.run(6000, 10);
        session.active.finish();

        // Pieces add 2.5% for their calibrations.
        assertThat(file.bytes.size() * 12 * 1.025).isLessThan(12e6);
        assertExact();
    }

    @Test
    void anAmplifierThatStartsAtRestKeepsOneStreamOfItsSixteenBits() throws IOException {
        FakeSession session = session(
                new Ring(Signal.of(64, 2000, Signal.MICROVOLTS)),
                index -> (index < 2000 ? random.nextInt(41) - 20 : random.nextInt(65536) - 32768)
                        * SESSANTAQUATTRO_STEP);
        session.run(60, 100);
        session.active.finish();

        assertThat(formatsOf("EMG")).containsExactly("int16");
        assertThat(file.bytes.size() * 1200.0).isLessThan(1e9);
        assertExact();
    }

    @Test
    void aSampleThatDoesNotFitContinuesTheStreamInAWiderForm() throws IOException {
        double[] surprises = {300, Double.NaN, Math.PI, -0.0, 1e300};
        FakeSession session = session(
                new Ring(Signal.of(2, 200)),
                index -> index % 200 == 150 ? surprises[(int) index / 200] : random.nextInt(100));
        session.run(100, 10);
        session.active.finish();

        assertThat(formatsOf("EMG")).containsExactly("int8", "int16", "float32", "double64");
        assertExact();
    }

    @Test
    void auxiliarySamplesKeepTheirStreamAndFramesThroughGapsStopsAndAWiderForm() throws IOException {
        Ring ring = new Ring(
                Signal.of(1, 200), List.of(new AuxiliaryStream("imu", List.of("a", "b"), 50)), ChannelSelection.ALL);
        List<String> written = new ArrayList<>();
        FakeSession session = session(ring, index -> {
            if (index == 333) ring.markGap();
            if (index % 4 == 0 || index == 501) {
                double[] values = index == 400
                        ? new double[] {Double.NaN, Double.NaN}
                        : new double[] {
                            random.nextInt(999) / 2048.0, index == 600 ? Math.PI : random.nextInt(999) / 16.0
                        };
                ring.writeAuxiliary(0, values, 0);
                written.add("imu" + index + Arrays.toString(values));
            }
            return index;
        });
        session.run(80, 10);
        session.active.finish();

        assertThat(FakeSession.read(file.open(), Entry.Auxiliary.class))
                .map(sample -> sample.stream() + sample.frame() + Arrays.toString(sample.values()))
                .isEqualTo(written);
        assertThat(formatsOf("imu")).containsExactly("int16", "double64");
    }

    @Test
    void decisionsKeepTheirSamplesBeyondWhatAFloatCounts() throws IOException {
        Ring ring = new Ring(Signal.of(1, 200));
        ring.startAt((1 << 24) - 4);
        FakeSession session = session(ring, index -> index % 5);
        session.run(3, 3);
        session.active.finish();

        assertThat(FakeSession.read(file.open(), DecisionRow.class))
                .map(DecisionRow::sample)
                .containsExactly(16_777_215L, 16_777_218L, 16_777_221L);
    }

    @Test
    void zerosThatAPowerCutLeftAtTheEndAreNoDamage() throws IOException {
        session(new Ring(Signal.of(1, 200)), index -> index).run(40, 10);
        byte[] padded = Arrays.copyOf(file.bytes.toByteArray(), file.bytes.size() + 4096);

        assertThat(FakeSession.read(new ByteArrayInputStream(padded), Entry.Frame.class))
                .hasSizeGreaterThanOrEqualTo(300);
    }

    private void assertExact() throws IOException {
        Object[] read = FakeSession.read(file.open(), Entry.Frame.class).stream()
                .map(Entry.Frame::values)
                .toArray();
        assertThat(Arrays.deepEquals(read, given.toArray())).isTrue();
    }

    private List<String> formatsOf(String stream) {
        return Pattern.compile("<name>" + stream + ".*?<channel_format>(\\w+)")
                .matcher(file.bytes.toString(ISO_8859_1))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
