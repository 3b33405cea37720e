package sinew.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import sinew.api.Limb;
import sinew.api.Signal;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Installation;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.control.StepSlot;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Spec;
import sinew.core.signal.Ring;
import sinew.core.store.SavedModel;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;
import sinew.recording.file.RecordingReader;
import sinew.recording.file.Snapshot;

/** Each frame holds its own index. At 100 Hz, the ring keeps 1200 of them. */
class ActiveRecordingTest implements ActiveRecording.Source {
    private static final Signal SIGNAL = Signal.of(1, 100);

    private final Ring ring = new Ring(SIGNAL);
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final List<String> warnings = new ArrayList<>();
    private final ActiveRecording active = new ActiveRecording(Path.of("a.xdf"), new Disk(), this);
    private CalibrationSet calibration = CalibrationSet.EMPTY;
    private boolean full;
    private long decided;

    @Test
    void theWarmUpIsKeptApartFromTheSignalThatFollowsIt() throws IOException {
        arrive(50);
        decided = 50;
        install(20);
        arrive(5);
        ring.markGap();
        arrive(5);
        step(60);
        active.finish();

        double[][] warmUp = read(Snapshot.class).get(0).warmUp().orElseThrow().frames();
        assertThat(warmUp).hasDimensions(30, 1);
        assertThat(warmUp[0]).containsExactly(20);
        assertThat(frames()).isEqualTo(range(50, 60));
        assertThat(read(Entry.class).get(1 + 5)).isInstanceOf(Entry.Gap.class);
    }

    @Test
    void aSwapIsWrittenBetweenTheRightStepsHoweverFarTheRecorderLags() throws IOException {
        install(0);
        arrive(30);
        decided = 20;
        install(0);
        active.idle();
        step(10);
        active.idle();
        step(20);
        step(30);
        active.finish();

        assertThat(read(Entry.class))
                .filteredOn(entry -> !(entry instanceof Entry.Frame))
                .map(entry -> entry instanceof DecisionRow row ? "step " + row.sample() : "pipeline")
                .containsExactly("pipeline", "step 10", "step 20", "pipeline", "step 30");
    }

    @Test
    void aCalibrationIsWrittenOnceHoweverManySwapsReferToIt() throws IOException {
        double[][] frames = new double[100_000][1];
        frames[99_999][0] = 7;
        calibration = calibration.plus(List.of(List.of(Repetition.labelled("rest", frames, 0, 0, "test"))));
        install(0);
        active.idle();
        int once = bytes.size();
        install(0);
        active.finish();

        assertThat(bytes.size() - once).isLessThan(once / 100);
        assertThat(read(Snapshot.class)
                        .get(1)
                        .model()
                        .calibration()
                        .sessions()
                        .get(0)
                        .get(0)
                        .frames())
                .isDeepEqualTo(frames);
    }

    @Test
    void signalThatIsOverwrittenWhileTheDiskStallsIsCountedAndMarked() throws IOException {
        install(0);
        arrive(100);
        step(100);
        arrive(2000);
        active.idle();
        step(2100);
        decided = 2100;
        install(2050);
        active.finish();

        long lost = active.progress().lostSamples();
        assertThat(lost).isBetween(800L, 1100L);
        assertThat(frames()).hasSize((int) (2100 - lost)).containsSequence(99L, 100 + lost);
        assertThat(read(Entry.Loss.class)).hasSize(1);
        assertThat(read(Snapshot.class).get(1).warmUp()).isPresent();
        assertThat(warnings).singleElement().asString().contains("too slow", "a.xdf");
    }

    @Test
    void aFullDiskEndsTheFileAndWhatFollowsIsCounted() throws IOException {
        install(0);
        arrive(100);
        step(100);
        full = true;
        for (int sample = 200; sample <= 400; sample += 100) {
            arrive(100);
            step(sample);
        }
        active.finish();

        assertThat(frames()).isEqualTo(range(0, 100));
        assertThat(active.progress().lostSamples()).isEqualTo(300);
        assertThat(active.progress().lostDecisions()).isEqualTo(3);
        assertThat(warnings).singleElement().asString().contains("a.xdf", "No space left");
    }

    private void arrive(int count) {
        for (int i = 0; i < count; i++) ring.write(new double[] {(double) ring.head()}, 0);
    }

    private void step(long sample) {
        StepSlot slot = new StepSlot();
        slot.writeIdle(sample, Conditions.FREE, Cause.NONE, "a", List.of(), new Joints());
        active.accept(slot.toStep());
    }

    private void install(long firstFrame) {
        PipelineSpec pipeline =
                PipelineSpec.of(Map.of("filter", "a", "features", "a", "learner", "a", "controller", "a"));
        active.installed(new Installation(
                decided,
                firstFrame,
                ring,
                "test",
                Configuration.uncalibrated(DeviceChoice.of(Spec.parse("a")), SIGNAL, pipeline),
                new SavedModel(SIGNAL, pipeline, List.of(), calibration, Adjustments.PLAIN, Optional.empty()),
                Set.of(),
                List.of(),
                Limb.DEFAULT.neutral(),
                "power"));
    }

    private static List<Long> range(long from, long to) {
        return LongStream.range(from, to).boxed().toList();
    }

    private List<Long> frames() throws IOException {
        return read(Entry.Frame.class).stream()
                .map(frame -> (long) frame.values()[0])
                .toList();
    }

    private <T> List<T> read(Class<T> type) throws IOException {
        List<T> entries = new ArrayList<>();
        try (RecordingReader reader = new RecordingReader(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (Optional<Entry> next = reader.next(); next.isPresent(); next = reader.next()) {
                next.filter(type::isInstance).map(type::cast).ifPresent(entries::add);
            }
        }
        return entries;
    }

    @Override
    public long head() {
        return ring.head();
    }

    @Override
    public long decided() {
        return decided;
    }

    @Override
    public long lostSteps() {
        return 0;
    }

    @Override
    public boolean virtual() {
        return false;
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    private final class Disk extends OutputStream {
        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] data, int from, int count) throws IOException {
            if (full) throw new IOException("No space left on device");
            bytes.write(data, from, count);
        }
    }
}
