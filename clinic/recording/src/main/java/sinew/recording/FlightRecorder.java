package sinew.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.Session;
import sinew.core.store.RecentLimits;
import sinew.core.store.RecordingFolder;
import sinew.core.thread.Scheduler;
import sinew.core.thread.Threads;

/** Keeps a session recording in pieces. Nobody may be there to see a full disk, so it starts again once there is room. */
final class FlightRecorder {
    private static final long ROUND_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int ROUNDS_BEFORE_RETRY = 30;
    private static final int STOP_MILLIS = 3000;

    /** With less it would fill the disk again at once, and the patient's database needs room too. */
    private static final long ROOM_TO_RESUME = 50_000_000;

    private final Session session;
    private final RecordingFolder folder;
    private final RecentLimits limits;
    private Scheduler.@Nullable Worker watcher;
    private volatile SessionRecording recording;
    private int roundsStopped;

    FlightRecorder(Session session, RecordingFolder folder, RecentLimits limits) throws IOException {
        this.session = session;
        this.folder = folder;
        this.limits = limits;
        recording = new SessionRecording(session, pieces());
    }

    private Pieces pieces() throws IOException {
        return new Pieces(folder, limits, Instant.now(), session::warn);
    }

    void begin() throws InterruptedException {
        try {
            if (session.renew("record", () -> true)) recording.awaitBeginning();
        } finally {
            watcher = new Threads().repeat("flight recorder", this::watch);
        }
    }

    SessionRecording recording() {
        return recording;
    }

    private long watch() {
        ActiveRecording active = recording.active();
        if (!active.started()) {
            if (atRest()) recording.renewSoon(() -> true);
        } else if (active.progress().trouble().isPresent() && ++roundsStopped >= ROUNDS_BEFORE_RETRY) {
            roundsStopped = 0;
            resume();
        }
        return ROUND_NANOS;
    }

    private boolean atRest() {
        return session.latestStep().stream()
                .allMatch(
                        step -> PieceTiming.atRest(step, session.configuration().adjustments()));
    }

    private void resume() {
        try {
            if (Files.getFileStore(folder.path()).getUsableSpace() < ROOM_TO_RESUME) return;
            Pieces next = pieces();
            recording.end();
            recording = new SessionRecording(session, next);
            session.warn("the flight recorder starts again");
        } catch (IOException e) {
            session.warn("the flight recorder cannot start again: " + PluginFailure.describe(e));
        }
    }

    void end() {
        if (watcher != null) {
            watcher.interrupt();
            watcher.join(STOP_MILLIS);
        }
        recording.end();
    }
}
