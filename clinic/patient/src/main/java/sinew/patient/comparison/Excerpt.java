package sinew.patient.comparison;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import sinew.api.AuxiliaryStream;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Configuration;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Ring;
import sinew.core.store.RecordingFolder;
import sinew.core.store.SavedModel;
import sinew.recording.file.Entry;
import sinew.recording.replay.Replay;
import sinew.recording.replay.ReplayPlan;

/** A patient's latest signal. It is kept in memory, so that two runs see the same even beside a session that records. */
public final class Excerpt {
    /** What a frame takes besides its values. */
    private static final int FRAME_BYTES = 64;

    /** @param auxiliary a row of the streams, or nothing */
    record Frame(double[] values, double[] auxiliary, boolean followsGap) {}

    private final Signal signal;
    private final long mostFrames;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private List<AuxiliaryStream> streams = List.of();
    private boolean recorded;

    private Excerpt(Signal signal, Duration length) {
        this.signal = signal;
        long room = Runtime.getRuntime().maxMemory() / 4 / (FRAME_BYTES + (long) Double.BYTES * signal.channels());
        mostFrames = Math.min(room, Math.round(length.toSeconds() * signal.rate()));
    }

    /** Up to that much of the recordings that suit the configuration. Without any, its calibration stands in. */
    public static Excerpt of(RecordingFolder folder, Configuration configuration, Duration length, ReplayPlan plan)
            throws IOException, InterruptedException {
        Excerpt excerpt = new Excerpt(configuration.signal(), length);
        for (Path file : latestFirst(folder)) {
            if (excerpt.frames.size() < excerpt.mostFrames) excerpt.prepend(file, plan);
        }
        excerpt.recorded = !excerpt.frames.isEmpty();
        if (!excerpt.recorded) configuration.calibration().repetitions().forEach(excerpt::append);
        return excerpt;
    }

    /** Pieces and whole recordings may cover the same time, so only the kind that was written last is read. */
    private static List<Path> latestFirst(RecordingFolder folder) throws IOException {
        List<Path> all = folder.latestFirst();
        List<Path> whole =
                all.stream().filter(folder.wholeRecordings()::contains).toList();
        List<Path> pieces = all.stream().filter(file -> !whole.contains(file)).toList();
        if (whole.isEmpty() || pieces.isEmpty()) return all;
        return whole.get(0).toFile().lastModified() > pieces.get(0).toFile().lastModified() ? whole : pieces;
    }

    private void prepend(Path file, ReplayPlan plan) throws InterruptedException {
        Deque<Frame> earlier = new ArrayDeque<>();
        try (Replay replay = Replay.open(file, plan).skippingTo(Long.MAX_VALUE)) {
            long taken = -1;
            for (Optional<Entry> entry = replay.next(); entry.isPresent(); entry = replay.next()) {
                if (!(entry.get() instanceof Entry.Frame) || !replay.playing()) continue;
                Ring ring = replay.ring();
                if (frames.isEmpty() && earlier.isEmpty()) streams = ring.streams();
                long index = ring.head() - 1;
                double[] values = new double[signal.channels()];
                if (!SavedModel.compatible(signal, replay.snapshot().model().signal())
                        || !streams.equals(ring.streams())
                        || !ring.read(index, replay.snapshot().selected(), values)) continue;
                double[][] beside = ring.auxiliaryBetween(index, index + 1).rows();
                earlier.add(
                        new Frame(values, row(beside, 0), taken < 0 || index != taken + 1 || ring.followsGap(index)));
                taken = index;
                if (earlier.size() + frames.size() > mostFrames) earlier.remove();
            }
        } catch (NoSuchFileException prunedMeanwhile) {
            return;
        } catch (IOException | BadInputException e) {
            plan.warnings().accept(file + " cannot be read to its end: " + PluginFailure.describe(e));
        }
        earlier.descendingIterator().forEachRemaining(frames::addFirst);
    }

    private void append(Repetition repetition) {
        if (frames.isEmpty()) streams = repetition.auxiliary().streams();
        if (!streams.equals(repetition.auxiliary().streams())) return;
        for (int i = 0; i < repetition.frames().length; i++) {
            frames.add(
                    new Frame(repetition.frames()[i], row(repetition.auxiliary().rows(), i), i == 0));
            if (frames.size() > mostFrames) frames.remove();
        }
    }

    private static double[] row(double[][] rows, int index) {
        return index < rows.length ? rows[index] : new double[0];
    }

    Iterable<Frame> frames() {
        return frames;
    }

    List<AuxiliaryStream> streams() {
        return streams;
    }

    boolean recorded() {
        return recorded;
    }

    double seconds() {
        return frames.size() / signal.rate();
    }
}
