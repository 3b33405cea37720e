package sinew.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import sinew.api.Signal;
import sinew.core.calibration.Repetition;
import sinew.core.signal.Ring;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;
import sinew.recording.file.Snapshot;

/** Each frame holds its own index. At 100 Hz, the ring keeps 1200 of them. */
class ActiveRecordingTest {
    private final MemoryFile file = new MemoryFile();
    private final FakeSession session = new FakeSession(new Ring(Signal.of(1, 100)), file);
    private final ActiveRecording active = session.active;

    @Test
    void theWarmUpIsKeptApartFromTheSignalThatFollowsIt() throws IOException {
        session.arrive(50);
        session.decided = 50;
        session.install(20);
        session.arrive(5);
        session.ring.markGap();
        session.arrive(5);
        session.step(60);
        active.finish();

        double[][] warmUp = read(Snapshot.class).get(0).warmUp().orElseThrow().frames();
        assertThat(warmUp).hasDimensions(30, 1);
        assertThat(warmUp[0]).containsExactly(20);
        assertThat(frames()).isEqualTo(range(50, 60));
        assertThat(read(Entry.class).get(1 + 5)).isInstanceOf(Entry.Gap.class);
    }

    @Test
    void aSwapIsWrittenBetweenTheRightStepsHoweverFarTheRecorderLags() throws IOException {
        session.install(0);
        session.arrive(30);
        session.decided = 20;
        session.install(0);
        active.idle();
        session.step(10);
        active.idle();
        session.step(20);
        session.step(30);
        active.finish();

        assertThat(read(Entry.class))
                .filteredOn(entry -> entry instanceof DecisionRow || entry instanceof Snapshot)
                .map(entry -> entry instanceof DecisionRow row ? "step " + row.sample() : "pipeline")
                .containsExactly("pipeline", "step 10", "step 20", "pipeline", "step 30");
    }

    @Test
    void aCalibrationIsWrittenOnceHoweverManySwapsReferToIt() throws IOException {
        double[][] frames = new double[100_000][1];
        frames[99_999][0] = 7;
        for (int i = 0; i < 99_999; i++) frames[i][0] = Math.sqrt(i);
        session.calibration =
                session.calibration.plus(List.of(List.of(Repetition.labelled("rest", frames, 0, 0, "test"))));
        session.install(0);
        active.idle();
        int once = file.bytes.size();
        session.install(0);
        active.finish();

        assertThat(file.bytes.size() - once).isLessThan(once / 100);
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
        session.install(0);
        session.arrive(100);
        session.step(100);
        session.arrive(2000);
        active.idle();
        session.step(2100);
        session.decided = 2100;
        session.install(2050);
        active.finish();

        long lost = active.progress().lostSamples();
        assertThat(lost).isBetween(800L, 1100L);
        assertThat(frames()).hasSize((int) (2100 - lost)).containsSequence(99L, 100 + lost);
        assertThat(read(Entry.Loss.class)).hasSize(1);
        assertThat(read(Snapshot.class).get(1).warmUp()).isPresent();
        assertThat(session.warnings).singleElement().asString().contains("too slow", "a.xdf");
    }

    @Test
    void aFullDiskEndsTheFileAndWhatFollowsIsCounted() throws IOException {
        session.install(0);
        session.arrive(100);
        session.step(100);
        file.full = true;
        for (int sample = 200; sample <= 400; sample += 100) {
            session.arrive(100);
            session.step(sample);
        }
        active.finish();

        assertThat(frames()).isEqualTo(range(0, 100));
        assertThat(active.progress().lostSamples()).isEqualTo(300);
        assertThat(active.progress().lostDecisions()).isEqualTo(3);
        assertThat(session.warnings).singleElement().asString().contains("a.xdf", "No space left");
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
        return FakeSession.read(file.open(), type);
    }
}
