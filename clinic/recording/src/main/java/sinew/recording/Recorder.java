package sinew.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import sinew.api.BadInputException;
import sinew.core.configuration.Revision;
import sinew.core.loop.Follower;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.Annotation;
import sinew.core.session.Session;
import sinew.core.session.SessionRecorder;
import sinew.lsl.Network;
import sinew.recording.file.AppendedFile;

/** Starts and ends the session's recordings, one at a time. */
@Component(service = {SessionRecorder.class, Recorder.class})
public final class Recorder implements SessionRecorder {
    private static final int BEGINNING_SECONDS = 30;

    private final Session session;
    private volatile @Nullable Running running;

    @Activate
    public Recorder(@Reference Session session) {
        this.session = session;
        session.whenClosed(this::end);
    }

    @Override
    public synchronized void start(Path file) throws IOException, InterruptedException {
        Optional<Progress> present = progress().filter(any -> any.trouble().isEmpty());
        if (present.isPresent())
            throw new BadInputException(present.get().file() + " is being recorded: 'record stop' first");
        Running next = new Running(file.toAbsolutePath());
        try {
            next.begin();
        } catch (InterruptedException | RuntimeException e) {
            next.end();
            if (Files.size(file) == 0) Files.delete(file);
            throw e;
        }
        end();
        running = next;
    }

    /** Starts a recording that also has the texts of an LSL stream. */
    synchronized void start(Path file, Network network, String markers) throws IOException, InterruptedException {
        start(file);
        Running present = present();
        MarkerInlet inlet =
                new MarkerInlet(network, markers, text -> present.active.mark(markers, text), session::warn);
        present.markers = inlet;
        present.active.cues().yieldTo(markers);
        inlet.start();
    }

    @Override
    public synchronized Progress stop() {
        ActiveRecording active = present().active;
        end();
        return active.progress();
    }

    @Override
    public void mark(String text) {
        if (text.isBlank()) throw new BadInputException("a mark needs some text");
        present().active.mark("marks", text);
    }

    @Override
    public Optional<Progress> progress() {
        return Optional.ofNullable(running).map(present -> present.active.progress());
    }

    private Running present() {
        Running present = running;
        if (present == null) throw new BadInputException("nothing is being recorded: start with 'record FILE'");
        return present;
    }

    @Deactivate
    synchronized void end() {
        Running present = running;
        running = null;
        if (present != null) present.end();
    }

    /** A recording, and its ties to the session. */
    private final class Running implements ActiveRecording.Source {
        private final AppendedFile out;
        private final ActiveRecording active;
        private final Consumer<Annotation> annotations;
        private volatile @Nullable Follower follower;
        private @Nullable MarkerInlet markers;

        Running(Path file) throws IOException {
            out = AppendedFile.create(file);
            active = new ActiveRecording(file, out, this);
            annotations = active::annotate;
        }

        void begin() throws InterruptedException {
            active.know(
                    session.history().stream().mapToInt(Revision::number).max().orElse(0));
            // A virtual device that ran some long steps ahead could overwrite the ring.
            follower = session.follow("the recording", Follower.Pace.IN_STEP, active);
            session.addListener(active);
            session.signal().annotations().watch(annotations);
            session.rebuild("record");
            if (!active.awaitBeginning(BEGINNING_SECONDS)) warn("the disk is slow: the recording has not begun yet");
        }

        void end() {
            if (markers != null) markers.close();
            session.signal().annotations().unwatch(annotations);
            Follower following = follower;
            if (following != null) following.stop();
            // Only now, or the last steps could be written without the swap that came before them.
            session.removeListener(active);
            Progress last = active.progress();
            try {
                out.close();
            } catch (IOException e) {
                warn("the end of " + last.file() + " may not be on the disk: " + PluginFailure.describe(e));
            }
            if (last.lostSamples() + last.lostDecisions() > 0) warn("the recording is incomplete: " + last);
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
        public boolean virtual() {
            return session.signal().isVirtual();
        }

        @Override
        public void warn(String message) {
            session.warn(message);
        }
    }
}
