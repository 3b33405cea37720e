package sinew.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.Limb;
import sinew.api.Signal;
import sinew.core.control.Cause;
import sinew.core.signal.Ring;
import sinew.core.store.RecentLimits;
import sinew.core.store.RecordingFolder;
import sinew.core.store.RecordingFolder.Piece;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;
import sinew.recording.file.Snapshot;

/** The flight recorder on a real folder. Each frame holds its own index, and unless a test says so a step is 0.1 s. */
class PiecesTest {
    private static final int STEP = 10;
    private static final double HOURS_OF_80_SECONDS = 80 / 3600.0;

    private final List<String> warnings = new ArrayList<>();
    private RecordingFolder folder;
    private Pieces pieces;

    @BeforeEach
    void useFolder(@TempDir Path path) {
        folder = new RecordingFolder(path);
    }

    private FakeSession start(double hours, double megabytes) throws IOException {
        return start(new RecentLimits(hours, megabytes), 100, 0);
    }

    private FakeSession start(RecentLimits limits, double rate, long firstFrame) throws IOException {
        Ring ring = new Ring(Signal.of(1, rate));
        ring.startAt(firstFrame);
        pieces = new Pieces(folder, limits, Instant.EPOCH, warnings::add);
        FakeSession session = new FakeSession(ring, pieces);
        session.install(firstFrame);
        return session;
    }

    private void end(FakeSession session) throws IOException {
        session.active.finish();
        pieces.close();
        assertThat(session.warnings).isEmpty();
    }

    @Test
    void theLatestHoursAreKeptWithNothingMissingBetweenPieces() throws IOException {
        FakeSession session = start(HOURS_OF_80_SECONDS, 1000);
        session.run(3000, STEP);
        end(session);

        List<Long> frames = frames();
        assertThat(frames.size()).isBetween(8000, 9100);
        assertThat(frames).isEqualTo(range(30_000 - frames.size(), 30_000));
        assertThat(all(DecisionRow.class)).hasSize(frames.size() / STEP);
        for (Path piece : folder.all()) {
            assertThat(FakeSession.read(piece, Entry.class).get(0))
                    .isInstanceOfSatisfying(
                            Snapshot.class, first -> assertThat(first.warmUp()).isPresent());
        }
    }

    /** A frame and a step every minute, for 16 hours a day. The computer is switched off by its plug every night. */
    @Test
    void aMonthOfWearStaysWithinItsSizeAndKeepsItsMarks() throws IOException {
        long limit = 500_000;
        int hour = 60;
        for (int day = 0; day < 30; day++) {
            FakeSession session = start(new RecentLimits(1000, limit / 1e6), 1 / 60.0, day * 16L * hour);
            for (int hours = 0; hours < 16; hours++) {
                session.run(hour, 1);
                if (day == 2 && hours == 7) session.active.mark(ActiveRecording.MARKS, "it opened");
                assertThat(bytesInFolder()).isLessThanOrEqualTo(limit);
            }
            assertThat(session.warnings).isEmpty();
            pieces.close();
        }

        assertThat(bytesInFolder()).isGreaterThan(limit * 3 / 4);
        assertThat(frames()).isSorted().contains((2 * 16L + 8) * hour).endsWith(30 * 16L * hour - 1);
        assertThat(frames()).doesNotContain(10 * 16L * hour);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aKillAtAnyStepLeavesPiecesThatOpenAndLosesUnderASecond() throws IOException {
        FakeSession session = start(HOURS_OF_80_SECONDS / 4, 1000);
        Map<Path, Long> checkedSizes = new HashMap<>();
        long newest = -1;
        for (int step = 0; step < 300; step++) {
            session.run(1, STEP);
            for (Path piece : folder.all()) {
                if (Long.valueOf(Files.size(piece)).equals(checkedSizes.put(piece, Files.size(piece)))) continue;
                assertThat(FakeSession.read(piece, Snapshot.class)).hasSize(1);
                List<Long> frames = frames(piece);
                newest = Math.max(newest, frames.get(frames.size() - 1));
            }
            assertThat(session.head() - 1 - newest).isLessThan(100);
        }
        assertThat(checkedSizes).hasSizeGreaterThan(folder.all().size());
    }

    @Test
    void theNextSessionGoesOnAfterAPieceThatWasCutAnywhere() throws IOException {
        Random random = new Random(1);
        for (int restart = 0; restart < 20; restart++) {
            FakeSession session = start(new RecentLimits(1, 1000), 100, restart * 1000L);
            session.now = Instant.EPOCH;
            session.run(30, STEP);
            pieces.close();
            byte[] whole = Files.readAllBytes(pieces.file());
            Files.write(pieces.file(), Arrays.copyOf(whole, whole.length - random.nextInt(2000)));
            Files.writeString(folder.path().resolve("recent.part"), "XDF:");
        }

        assertThat(folder.pieces()).hasSize(20);
        assertThat(frames()).isSorted();
    }

    @Test
    void markedPiecesAndTheOneBeingWrittenOutlastAnyLimit() throws IOException {
        FakeSession session = start(HOURS_OF_80_SECONDS, 0.05);
        List<Long> marked = new ArrayList<>();
        for (int mark = 0; mark < 10; mark++) {
            session.run(205, STEP);
            session.active.mark(ActiveRecording.MARKS, "note");
            session.active.mark("other program", "trigger");
            marked.add(session.head() - 1);
        }
        session.run(500, STEP);
        session.active.mark("other program", "trigger");
        session.run(500, STEP);
        end(session);

        assertThat(folder.all()).contains(pieces.file());
        assertThat(folder.pieces()).filteredOn(piece -> !piece.marked()).hasSize(1);
        assertThat(frames()).containsAll(marked).endsWith(session.head() - 1);
        assertThat(warnings).anyMatch(text -> text.contains("marked recordings take"));
    }

    @Test
    void aMarkEarlyInAPieceKeepsTheOneBeforeUntilTheUserReleasesThem() throws IOException {
        FakeSession session = start(HOURS_OF_80_SECONDS, 1000);
        session.run(320, STEP);
        session.active.mark(ActiveRecording.MARKS, "it opened just now");
        session.run(2000, STEP);
        assertThat(frames()).contains(2500L, 3200L).doesNotContain(1500L, 4500L);

        for (Piece piece : folder.pieces()) Files.deleteIfExists(piece.keepFile());
        session.run(200, STEP);
        assertThat(frames()).doesNotContain(2500L, 3200L);
    }

    @Test
    void otherFilesAreNeverRemoved() throws IOException {
        Path visit = Files.write(folder.path().resolve("2020-01-01T000000Z.xdf"), new byte[200_000]);
        Path notes = Files.writeString(folder.path().resolve("recent-notes.xdf"), "mine");
        FakeSession session = start(HOURS_OF_80_SECONDS / 4, 0.05);
        session.run(600, STEP);
        end(session);

        assertThat(folder.wholeRecordings()).containsExactly(visit, notes);
        assertThat(folder.pieces()).hasSizeGreaterThan(2);
    }

    @Test
    void aClockThatJumpsLosesAndMisordersNothingAndEachDecisionHasTheTimeThatItShowed() throws IOException {
        FakeSession session = start(HOURS_OF_80_SECONDS, 1000);
        Map<Long, Instant> shown = new HashMap<>();
        for (long days : new long[] {0, 20_000, -40_000, 1, -1}) {
            session.now = session.now.plus(Duration.ofDays(days));
            for (int step = 0; step < 150; step++) {
                session.run(1, STEP);
                shown.put(session.decided, session.now);
            }
        }
        end(session);

        assertThat(frames()).isEqualTo(range(0, 7500));
        assertClockTimes(shown, 50);
    }

    @Test
    void theClockTimeFollowsADeviceWhoseCrystalIsOffAndAPauseInTheSignal() throws IOException {
        FakeSession session = start(1, 1000);
        session.drift = 1.01;
        Map<Long, Instant> shown = new HashMap<>();
        for (int step = 0; step < 3000; step++) {
            if (step == 1500) {
                session.pass(Duration.ofHours(9));
                session.ring.markGap();
            }
            session.run(1, STEP);
            shown.put(session.decided, session.now);
        }
        end(session);

        assertClockTimes(shown, 600);
    }

    @Test
    void aNewPieceWaitsForTheJointsToStandStill() throws IOException {
        FakeSession session = start(HOURS_OF_80_SECONDS, 1000);
        session.joints.attach(Limb.DEFAULT);
        for (int step = 0; step < 112; step++) {
            session.joints.place("hand", step / 200.0);
            session.run(1, STEP);
        }
        session.run(9, STEP);
        assertThat(session.renewals).isZero();
        session.run(2, STEP);
        assertThat(session.renewals).isOne();
    }

    @Test
    void piecesKeepTheirSizeWhenTheStagesCannotBeRenewed() throws IOException {
        FakeSession session = start(HOURS_OF_80_SECONDS, 1000);
        session.renews = false;
        session.run(450, STEP);
        // Without its stages' state, a piece says that its decisions cannot be run again.
        assertThat(all(Entry.Loss.class)).hasSize(2);

        session.cause = Cause.FAULT;
        session.run(300, STEP);
        end(session);
        assertThat(all(Entry.Loss.class)).hasSize(2);
        assertThat(folder.pieces()).hasSizeBetween(5, 7);
        assertThat(frames()).isEqualTo(range(0, 7500));
    }

    @Test
    void aSessionWithNoSignalLeavesNoFile() throws IOException {
        FakeSession session = start(1, 1000);
        session.active.idle();
        end(session);
        assertThat(folder.path()).isEmptyDirectory();
    }

    @Test
    void aDiskThatTakesNoNewPieceStopsTheRecorderAndRemovesNothing() throws IOException {
        FakeSession session = start(HOURS_OF_80_SECONDS, 1000);
        session.run(50, STEP);
        Files.createDirectories(folder.path().resolve("recent.part/in the way"));
        session.run(2000, STEP);

        assertThat(session.warnings).singleElement().asString().contains("has ended, and control goes on");
        assertThat(session.active.progress().lostSamples()).isEqualTo(session.head() - frames().size());
        assertThat(frames()).startsWith(0L).hasSizeGreaterThan(900);
    }

    private void assertClockTimes(Map<Long, Instant> shown, int millis) throws IOException {
        for (Path piece : folder.all()) {
            FakeSession.read(Files.newInputStream(piece), (entry, reader) -> {
                if (entry instanceof DecisionRow row)
                    assertThat(reader.clockTime())
                            .isCloseTo(shown.remove(row.sample()), within(millis, ChronoUnit.MILLIS));
            });
        }
        assertThat(shown).isEmpty();
    }

    private long bytesInFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder.path())) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    private <T> List<T> all(Class<T> type) throws IOException {
        List<T> entries = new ArrayList<>();
        for (Piece piece : folder.pieces()) entries.addAll(FakeSession.read(piece.file(), type));
        return entries;
    }

    private List<Long> frames() throws IOException {
        return all(Entry.Frame.class).stream().map(PiecesTest::index).toList();
    }

    private static List<Long> frames(Path piece) throws IOException {
        return FakeSession.read(piece, Entry.Frame.class).stream()
                .map(PiecesTest::index)
                .toList();
    }

    private static long index(Entry.Frame frame) {
        return (long) frame.values()[0];
    }

    private static List<Long> range(long from, long to) {
        return LongStream.range(from, to).boxed().toList();
    }
}
