package sinew.recording;

import java.io.IOException;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.core.configuration.Revision;
import sinew.core.loop.Follower;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.Annotation;
import sinew.core.session.Session;
import sinew.core.session.SessionRecorder.Progress;
import sinew.core.thread.Scheduler;
import sinew.core.thread.Threads;
import sinew.lsl.Network;

/** A recording, and its ties to the session. It begins with the next pipeline that takes force. */
final class SessionRecording implements ActiveRecording.Source {
    private static final int BEGINNING_SECONDS = 30;
    private static final int STOP_MILLIS = 3000;

    /** A power cut loses about this much more than a kill. */
    private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final long AFTER_FAILURE_NANOS = TimeUnit.MINUTES.toNanos(1);

    private final Session session;
    private final Destination destination;
    private final ActiveRecording active;
    private final Consumer<Annotation> annotations;
    private final Scheduler.Worker syncer;
    private final Scheduler.Worker renewer;
    private volatile @Nullable Follower follower;
    private volatile @Nullable BooleanSupplier renewal;
    private volatile long renewFrom = nanos();
    private @Nullable MarkerInlet markers;

    SessionRecording(Session session, Destination destination) {
        this.session = session;
        this.destination = destination;
        active = new ActiveRecording(destination, this);
        annotations = active::annotate;
        active.know(session.history().stream().mapToInt(Revision::number).max().orElse(0));
        Threads threads = new Threads();
        syncer = threads.repeat("recording sync", this::sync);
        renewer = threads.repeat("recording renewal", this::renew);
        // A virtual device that ran some long steps ahead could overwrite the ring.
        follower = session.follow("the recording", Follower.Pace.IN_STEP, active);
        session.addListener(active);
        session.signal().annotations().watch(annotations);
    }

    ActiveRecording active() {
        return active;
    }

    void awaitBeginning() throws InterruptedException {
        if (!active.awaitBeginning(BEGINNING_SECONDS)) warn("the disk is slow: the recording has not begun yet");
    }

    void addMarkers(Network network, String stream) throws InterruptedException {
        MarkerInlet inlet = new MarkerInlet(network, stream, text -> active.mark(stream, text), session::warn);
        markers = inlet;
        active.cues().yieldTo(stream);
        inlet.start();
    }

    private long sync() {
        try {
            destination.sync();
        } catch (IOException e) {
            warnOfDisk(e);
        }
        return SYNC_NANOS;
    }

    @Override
    public void renewSoon(BooleanSupplier goodMoment) {
        if (renewal != null || nanos() - renewFrom < 0) return;
        renewal = goodMoment;
        renewer.wake();
    }

    @Override
    public boolean renewing() {
        return renewal != null;
    }

    private long renew() throws InterruptedException {
        BooleanSupplier goodMoment = renewal;
        if (goodMoment == null) return Scheduler.Task.WHEN_WOKEN;
        try {
            session.renew("next piece", goodMoment);
        } catch (CancellationException sessionEnded) {
            renewFrom = nanos() + AFTER_FAILURE_NANOS;
        } catch (RuntimeException e) {
            renewFrom = nanos() + AFTER_FAILURE_NANOS;
            warn("the next piece of the recording may not replay from its start: " + PluginFailure.describe(e));
        } finally {
            renewal = null;
        }
        return Scheduler.Task.WHEN_WOKEN;
    }

    void end() {
        if (markers != null) markers.close();
        session.signal().annotations().unwatch(annotations);
        renewer.interrupt();
        syncer.interrupt();
        Follower following = follower;
        if (following != null) following.stop();
        renewer.join(STOP_MILLIS);
        // Only now, or the last steps could be written without the swap that came before them.
        session.removeListener(active);
        Progress last = active.progress();
        try {
            destination.close();
        } catch (IOException e) {
            warnOfDisk(e);
        }
        if (last.lostSamples() + last.lostDecisions() > 0) warn("the recording is incomplete: " + last);
    }

    private void warnOfDisk(IOException cause) {
        warn("the end of " + destination.file() + " may not be on the disk: " + PluginFailure.describe(cause));
    }

    @Override
    public long head() {
        return session.signal().ring().head();
    }

    @Override
    public long decided() {
        return session.latestStep().map(step -> step.decision().sample()).orElse(0L);
    }

    @Override
    public long lostSteps() {
        Follower following = follower;
        return following == null ? 0 : following.lost();
    }

    @Override
    public OptionalDouble drift() {
        return session.status().drift();
    }

    @Override
    public boolean virtual() {
        return session.signal().isVirtual();
    }

    @Override
    public void warn(String message) {
        session.warn(message);
    }
}
