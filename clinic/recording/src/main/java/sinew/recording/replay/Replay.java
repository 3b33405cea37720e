package sinew.recording.replay;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sinew.api.Limb;
import sinew.core.control.Step;
import sinew.core.signal.Ring;
import sinew.recording.day.Outline.Part;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;
import sinew.recording.file.RecordingReader;
import sinew.recording.file.Snapshot;

/** One recording run again, an entry at a time, on the caller's thread. Its errors do not name the file. */
public final class Replay implements Closeable {
    private final RecordingReader reader;
    private final Rebuilder rebuilder;
    private final Player player;
    private long decideFrom = Long.MIN_VALUE;
    private List<Step> steps = List.of();
    private List<String> labels = List.of();
    private long sample;

    private Replay(RecordingReader reader, ReplayPlan plan) {
        this.reader = reader;
        rebuilder = new Rebuilder(plan);
        player = new Player(rebuilder, reader.newJoints());
    }

    public static Replay open(Path file, ReplayPlan plan) throws IOException {
        InputStream bytes = Files.newInputStream(file);
        try {
            return new Replay(new RecordingReader(bytes), plan);
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    /**
     * Decides nothing before that clock time, which is much quicker. The joints then start as recorded, but a model
     * that adapts and the controller start as they were at the latest swap, so the steps may differ from the recorded.
     */
    public Replay skippingTo(long time) {
        decideFrom = time;
        return this;
    }

    /** Takes the next entry through the pipeline. Empty at the end. */
    public Optional<Entry> next() throws IOException, InterruptedException {
        if (Thread.interrupted()) throw new InterruptedException();
        Optional<Entry> next = reader.next();
        if (next.isEmpty()) return next;
        Entry entry = next.get();
        if (time() >= decideFrom) decideFrom = Long.MIN_VALUE;
        steps = player.take(entry, decideFrom == Long.MIN_VALUE);
        if (entry instanceof Entry.Labels named) labels = named.names();
        else if (entry instanceof DecisionRow row) sample = row.sample();
        else if (entry instanceof Entry.Frame && playing()) sample = ring().head();
        return next;
    }

    /** The clock time of the latest entry. */
    public long time() {
        return reader.clockMillis();
    }

    /** True if the latest decision or frame is in that part of this recording. */
    public boolean isIn(Part part) {
        return part.period().contains(time()) && sample >= part.firstSample() && sample <= part.lastSample();
    }

    /** True if the latest decision comes after that part. */
    public boolean isPast(Part part) {
        return sample > part.lastSample()
                || (sample >= part.firstSample() && time() >= part.period().to());
    }

    /** The steps that were due by the latest entry: one for a recorded decision, unless the schedule is another. */
    public List<Step> steps() {
        return steps;
    }

    /** What the recorded decisions' numbers of labels mean by now. */
    public List<String> labels() {
        return labels;
    }

    /** False until the first pipeline, and from a loss until the next. */
    public boolean playing() {
        return player.playing();
    }

    /** The recorded pipeline in force, while it is playing. */
    public Snapshot snapshot() {
        return player.snapshot();
    }

    /** The latest signal, while it is playing. */
    public Ring ring() {
        return player.ring();
    }

    public Limb limb() {
        return player.limb();
    }

    /** Puts the joints there, whatever the pipeline has done with them. */
    public void place(Map<String, Double> joints, String grip) {
        player.place(joints, grip);
    }

    /** True once there has been a pipeline. */
    boolean begun() {
        return player.begun();
    }

    /** At the end: false if the recorder was killed or is still writing. */
    boolean finished() {
        return reader.finished();
    }

    @Override
    public void close() throws IOException {
        try (reader) {
            rebuilder.close();
        }
    }
}
