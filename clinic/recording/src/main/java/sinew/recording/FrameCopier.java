package sinew.recording;

import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import sinew.core.configuration.Installation;
import sinew.core.control.Step;
import sinew.core.signal.Ring;
import sinew.recording.file.RecordingWriter;
import sinew.recording.file.Snapshot;
import sinew.recording.file.WarmUp;

/** Copies frames from the ring into a recording, and counts what is overwritten first. For one thread. */
final class FrameCopier {
    /** After a loss it goes on this far from the ring's end, or it would be overtaken again at once. */
    private static final double LEEWAY_SECONDS = 2;

    private final BooleanSupplier virtual;
    private final ClockWatch clock;
    private RecordingWriter writer;
    private Ring ring;
    private int[] channels;
    private double[] frame;
    private double[][] auxiliary;
    private long lastArrival;
    /** A replay has every frame from this one on. */
    private long intactFrom = Long.MAX_VALUE;

    private double seconds;
    private long lostFrames;

    /** Begins at that frame. A virtual device's gaps take no time. */
    FrameCopier(Destination to, Ring ring, long first, Instant began, BooleanSupplier virtual, ClockWatch.Clocks clocks)
            throws IOException {
        this.ring = ring;
        this.virtual = virtual;
        clock = new ClockWatch(clocks);
        writer = new RecordingWriter(to.begin(began), began, ring.signal(), first);
        channels = ring.allChannels();
        frame = new double[channels.length];
        auxiliary = rowsFor(ring);
        lastArrival = clocks.nanos();
    }

    private static double[][] rowsFor(Ring ring) {
        return ring.streams().stream()
                .map(stream -> new double[stream.channels().size()])
                .toArray(double[][]::new);
    }

    RecordingWriter writer() {
        return writer;
    }

    /** Finishes the file, and goes on in the next, which needs a pipeline. */
    void nextFile(Destination to) throws IOException {
        writer.finish();
        Instant time = writer.clockTime();
        writer = new RecordingWriter(to.begin(time), time, ring.signal(), writer.position());
        intactFrom = Long.MAX_VALUE;
    }

    /** False from a loss until the next pipeline, while a replay can make no decisions. */
    boolean replayable() {
        return intactFrom != Long.MAX_VALUE;
    }

    /** Copies all that comes before a pipeline. */
    void copyUpTo(Installation installation) throws IOException {
        if (installation.ring() != ring) switchTo(installation.ring());
        copyUpTo(installation.after());
    }

    void install(Installation installation) throws IOException {
        copyUpTo(installation);
        long first = Math.max(installation.firstFrame(), ring.origin());
        boolean lacking = first < intactFrom;
        Optional<WarmUp> warmUp = lacking ? WarmUp.copy(ring, first, writer.position()) : Optional.empty();
        writer.pipeline(Snapshot.of(installation, first, warmUp));
        if (warmUp.isPresent()) intactFrom = first;
        else if (lacking) lose(0, 0);
    }

    private void switchTo(Ring next) throws IOException {
        copyAll();
        ring = next;
        channels = next.allChannels();
        frame = new double[channels.length];
        auxiliary = rowsFor(ring);
        intactFrom = Long.MAX_VALUE;
        writer.changeSignal(next.signal());
    }

    void step(Step step) throws IOException {
        copyUpTo(step.decision().sample());
        checkClock(lastArrival, ring.cameLate(step.decision().sample() - 1));
        writer.step(step);
    }

    /** Gives what is written next the present time of day, if no signal has come to say what time it is. */
    void checkClockAt(long nanos) throws IOException {
        if (writer.position() == ring.head()) checkClock(nanos, false);
    }

    private void checkClock(long arrivalNanos, boolean late) throws IOException {
        Instant shown = writer.clockTime();
        Optional<Instant> time =
                virtual.getAsBoolean() ? clock.ofVirtual(shown) : clock.ofArrival(shown, arrivalNanos, late);
        if (time.isPresent()) writer.setClock(time.get());
    }

    void copyAll() throws IOException {
        copyUpTo(ring.head());
    }

    private void copyUpTo(long end) throws IOException {
        while (writer.position() < end) {
            long index = writer.position();
            boolean gap = ring.followsGap(index);
            long arrival = ring.arrivalNanos(index);
            int sampled = 0;
            for (int s = 0; s < auxiliary.length; s++) sampled |= ring.newSample(s, index, auxiliary[s]) ? 1 << s : 0;
            if (!ring.read(index, channels, frame)) {
                lose(ring.tail() + ring.signal().frames(LEEWAY_SECONDS) - index, 0);
                continue;
            }
            double period = 1 / ring.signal().rate();
            if (gap) writer.gap(virtual.getAsBoolean() ? 0 : Math.max(period, (arrival - lastArrival) * 1e-9 - period));
            lastArrival = arrival;
            for (int s = 0; s < auxiliary.length; s++) {
                if ((sampled >> s & 1) != 0) writer.auxiliary(ring.streams().get(s), auxiliary[s]);
            }
            writer.frame(frame);
            seconds += period;
        }
    }

    void lose(long frames, long steps) throws IOException {
        lostFrames += frames;
        intactFrom = Long.MAX_VALUE;
        writer.loss(frames, steps);
    }

    double seconds() {
        return seconds;
    }

    long lostFrames() {
        return lostFrames;
    }
}
