package sinew.recording;

import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import sinew.core.configuration.Installation;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Step;
import sinew.core.loop.StepListener;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.Annotation;
import sinew.core.session.SessionRecorder.Progress;
import sinew.recording.file.CueStreams;

/**
 * One recording under way. Events are queued by whoever causes them, and the follower's thread writes each at its place
 * among the steps. Once a write has failed, it only counts what is lost.
 */
final class ActiveRecording implements SessionListener, StepListener {
    private static final double FLUSH_SECONDS = 0.5;
    private static final double DRIFT_SECONDS = 60;

    /** The stream of the texts that a user notes. */
    static final String MARKS = "marks";

    /** What a recording needs of the session. */
    interface Source extends ClockWatch.Clocks {
        /** The count of frames so far. */
        long head();

        /** The count of frames at the latest step, or 0. */
        long decided();

        /** How many steps the follower has missed. */
        long lostSteps();

        boolean virtual();

        /** How far the model has moved by itself, if it is one that can. */
        default OptionalDouble drift() {
            return OptionalDouble.empty();
        }

        void warn(String message);

        /** Has the stages made anew on another thread, if the moment is still good by then. */
        void renewSoon(BooleanSupplier goodMoment);

        /** True until that has been done or given up. */
        boolean renewing();
    }

    private interface Work {
        void on(FrameCopier copier) throws IOException;
    }

    private record Due(long sample, Work work) {}

    private record Start(Installation installation, long frame, long decided, Instant time) {}

    private final Destination destination;
    private final Source source;
    /** Each is due once the step at its sample has been written. */
    private final Queue<Due> betweenSteps = new ConcurrentLinkedQueue<>();
    /** Each is due once the frames before its sample have been written. */
    private final Queue<Due> betweenFrames = new ConcurrentLinkedQueue<>();

    private final CueStreams cues = new CueStreams();
    private final PieceTiming timing = new PieceTiming();
    private final AtomicInteger revision = new AtomicInteger();
    private final CountDownLatch begun = new CountDownLatch(1);
    private volatile @Nullable Start start;
    private volatile Progress progress;
    private @Nullable FrameCopier copier;
    private @Nullable Installation inForce;
    private @Nullable String trouble;
    private long decided;
    private long missedSteps;
    private long unflushedSteps;
    private long flushedFrames;
    private double flushedSeconds;
    private double secondsBeforeFile;
    private long flushedAt;
    private double driftDue;

    /** The destination is its caller's to close. */
    ActiveRecording(Destination destination, Source source) {
        this.destination = destination;
        this.source = source;
        progress = new Progress(destination.file(), 0, 0, 0, Optional.empty(), destination.inPieces());
    }

    /** True once it has been given a pipeline to begin with. */
    boolean started() {
        return start != null;
    }

    Progress progress() {
        return progress;
    }

    /** Waits until the file has its first pipeline or has failed, but not for ever. */
    boolean awaitBeginning(int seconds) throws InterruptedException {
        return begun.await(seconds, TimeUnit.SECONDS);
    }

    @Override
    public void installed(Installation installation) {
        if (start == null) {
            flushedFrames = installation.ring().head();
            start = new Start(installation, flushedFrames, source.decided(), source.now());
        } else {
            queue(betweenSteps, source.decided(), to -> install(installation, to));
        }
    }

    private void install(Installation installation, FrameCopier to) throws IOException {
        inForce = installation;
        if (destination.fullness() >= 1) beginPiece(installation, to);
        else to.install(installation);
    }

    private void beginPiece(Installation installation, FrameCopier to) throws IOException {
        to.copyUpTo(installation);
        drain(betweenFrames, to.writer().position(), to);
        flush(to);
        to.nextFile(destination);
        secondsBeforeFile = to.seconds();
        to.install(installation);
        cues.repeat(to.writer());
        flush(to);
    }

    /** A piece begins with new stages, since nobody can write down the state of the old ones. */
    private void seekNextPiece(Step step, FrameCopier to) throws IOException {
        Installation present = Objects.requireNonNull(inForce);
        double fullness = destination.fullness();
        timing.observe(step, present.model().adjustments(), to.seconds(), fullness);
        if (!betweenSteps.isEmpty()) return;
        if (timing.mustEnd()) {
            beginPiece(
                    present.restatedAfter(
                            step.decision().sample(),
                            step.joints(),
                            step.decision().grip()),
                    to);
            if (!timing.withoutPipeline()) to.lose(0, 0);
        } else if ((fullness >= 1 || !to.replayable()) && timing.goodMoment()) {
            source.renewSoon(timing::goodMoment);
        }
    }

    /** A file or the simulated arm waits for the new stages, so that pieces keep their size at any speed. */
    @Override
    public boolean reacting() {
        return source.renewing();
    }

    @Override
    public void revised(Revision next) {
        if (start == null || revision.getAndSet(next.number()) == next.number()) return;
        long sample = source.head();
        Map<String, String> details = Map.of(
                "description",
                next.description(),
                "device",
                next.configuration().device().spec().toString());
        queue(betweenFrames, sample, to -> to.writer().event("change", sample, details));
    }

    /** Says that the revision of this number is no news, though it is told again as its model adapts. */
    void know(int number) {
        revision.set(number);
    }

    void mark(String stream, String text) {
        long sample = source.head();
        queue(betweenFrames, sample, to -> {
            to.checkClockAt(source.nanos());
            if (stream.equals(MARKS)) destination.marked(to.seconds() - secondsBeforeFile);
            to.writer().mark(stream, sample, text);
        });
    }

    /** One that began before the recording is written at its first frame. */
    void annotate(Annotation annotation) {
        queue(betweenFrames, annotation.sample(), to -> {
            long first = Objects.requireNonNull(start).frame();
            cues.write(annotation, Math.max(first, annotation.sample()), to.writer());
        });
    }

    CueStreams cues() {
        return cues;
    }

    private void queue(Queue<Due> queue, long sample, Work work) {
        if (progress.trouble().isEmpty()) queue.add(new Due(sample, work));
    }

    @Override
    public void accept(Step step) {
        long sample = step.decision().sample();
        Start first = start;
        if (first == null || sample <= first.decided()) return;
        unflushedSteps++;
        attempt(to -> {
            drain(betweenSteps, sample - 1, to);
            long missed = source.lostSteps() - missedSteps;
            if (missed > 0) to.lose(0, missed);
            missedSteps += missed;
            to.step(step);
            decided = sample;
            drain(betweenFrames, to.writer().position(), to);
            noteDriftIfDue(to);
            flushIfDue(to);
            if (destination.inPieces()) seekNextPiece(step, to);
        });
    }

    private void noteDriftIfDue(FrameCopier to) throws IOException {
        if (to.seconds() < driftDue) return;
        driftDue = to.seconds() + DRIFT_SECONDS;
        OptionalDouble drift = source.drift();
        if (drift.isPresent() && Double.isFinite(drift.getAsDouble()))
            to.writer().drift(drift.getAsDouble());
    }

    @Override
    public void idle() {
        attempt(to -> {
            drain(betweenSteps, decided, to);
            to.copyAll();
            drain(betweenFrames, to.writer().position(), to);
            flushIfDue(to);
        });
    }

    /** The file is flushed in time even when no step comes. */
    @Override
    public boolean idlesOnTimer() {
        return true;
    }

    @Override
    public void finish() {
        attempt(to -> {
            drain(betweenSteps, decided, to);
            to.copyAll();
            drain(betweenFrames, Long.MAX_VALUE, to);
            flush(to);
            to.writer().finish();
        });
    }

    private static void drain(Queue<Due> queue, long upTo, FrameCopier to) throws IOException {
        for (Due due = queue.peek(); due != null && due.sample() <= upTo; due = queue.peek()) {
            queue.remove().work().on(to);
        }
    }

    private void attempt(Work work) {
        Start first = start;
        if (first == null) return;
        try {
            if (trouble == null) work.on(copier == null ? begin(first) : copier);
        } catch (IOException | RuntimeException e) {
            fail(e);
        }
        if (trouble != null) report(source.head() - flushedFrames, unflushedSteps);
        begun.countDown();
    }

    private FrameCopier begin(Start first) throws IOException {
        FrameCopier to = new FrameCopier(
                destination, first.installation().ring(), first.frame(), first.time(), source::virtual, source);
        copier = to;
        decided = first.decided();
        inForce = first.installation();
        to.install(first.installation());
        flush(to);
        return to;
    }

    private void flushIfDue(FrameCopier to) throws IOException {
        // Signal that comes faster than the clock is flushed by its own seconds.
        if (source.nanos() - flushedAt >= FLUSH_SECONDS * 1e9 || to.seconds() - flushedSeconds >= FLUSH_SECONDS)
            flush(to);
    }

    private void flush(FrameCopier to) throws IOException {
        to.writer().flush();
        destination.flushed(to.seconds() - secondsBeforeFile);
        flushedAt = source.nanos();
        unflushedSteps = 0;
        flushedFrames = to.writer().position();
        flushedSeconds = to.seconds();
        if (to.lostFrames() > progress.lostSamples())
            source.warn("the disk is too slow, so " + destination.file() + " loses signal");
        // A new piece gets its name with its first signal.
        if (secondsBeforeFile == 0 || flushedSeconds > secondsBeforeFile) report(0, 0);
    }

    private void fail(Exception cause) {
        trouble = "it cannot be written: " + PluginFailure.describe(cause);
        betweenSteps.clear();
        betweenFrames.clear();
        source.warn("the recording " + destination.file() + " has ended, and control goes on; " + trouble);
    }

    private void report(long unwrittenFrames, long unwrittenSteps) {
        progress = new Progress(
                destination.file(),
                flushedSeconds - secondsBeforeFile,
                unwrittenFrames + (copier == null ? 0 : copier.lostFrames()),
                unwrittenSteps + source.lostSteps(),
                Optional.ofNullable(trouble),
                destination.inPieces());
    }
}
