package sinew.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import sinew.api.BadInputException;
import sinew.core.session.Session;
import sinew.core.session.SessionRecorder;
import sinew.core.store.RecentLimits;
import sinew.core.store.RecordingFolder;
import sinew.lsl.Network;

/** Starts and ends the session's recordings: one whole file at a time, and the flight recorder beside it. */
@Component(service = {SessionRecorder.class, Recorder.class})
public final class Recorder implements SessionRecorder {
    private final Session session;
    private volatile @Nullable SessionRecording whole;
    private volatile @Nullable FlightRecorder flight;

    @Activate
    public Recorder(@Reference Session session) {
        this.session = session;
        session.whenClosed(this::end);
    }

    @Override
    public synchronized void start(Path file) throws IOException, InterruptedException {
        Optional<Progress> present = Optional.ofNullable(whole)
                .map(recording -> recording.active().progress())
                .filter(any -> any.trouble().isEmpty());
        if (present.isPresent())
            throw new BadInputException(present.get().file() + " is being recorded: 'record stop' first");
        SessionRecording next = new SessionRecording(session, WholeFile.create(file.toAbsolutePath()));
        try {
            session.rebuild("record");
            next.awaitBeginning();
        } catch (InterruptedException | RuntimeException e) {
            next.end();
            if (Files.size(file) == 0) Files.delete(file);
            throw e;
        }
        endWhole();
        whole = next;
    }

    /** Starts a recording that also has the texts of an LSL stream. */
    synchronized void start(Path file, Network network, String markers) throws IOException, InterruptedException {
        start(file);
        whole().addMarkers(network, markers);
    }

    /** Starts the flight recorder, which runs until the session ends. */
    synchronized void keepRecent(RecordingFolder folder, RecentLimits limits) throws IOException, InterruptedException {
        if (flight != null) return;
        FlightRecorder started = new FlightRecorder(session, folder, limits);
        flight = started;
        started.begin();
    }

    @Override
    public synchronized Progress stop() {
        ActiveRecording active = whole().active();
        endWhole();
        return active.progress();
    }

    @Override
    public Optional<String> mark(String text) {
        if (text.isBlank()) throw new BadInputException("a mark needs some text");
        List<ActiveRecording> all = all().toList();
        if (all.isEmpty()) throw notRecording();
        all.forEach(active -> active.mark(ActiveRecording.MARKS, text));
        return all.stream()
                .flatMap(active -> active.progress().trouble().stream())
                .findFirst()
                .map(trouble -> "the mark is not in the recording: " + trouble);
    }

    @Override
    public Optional<Progress> progress() {
        return all().findFirst().map(ActiveRecording::progress);
    }

    private Stream<ActiveRecording> all() {
        return Stream.concat(Stream.ofNullable(whole), Stream.ofNullable(flight).map(FlightRecorder::recording))
                .map(SessionRecording::active);
    }

    private SessionRecording whole() {
        SessionRecording present = whole;
        if (present != null) return present;
        if (flight == null) throw notRecording();
        throw new BadInputException("only the flight recorder is running, and it runs as long as the session:"
                + " 'patient set ID --record off' turns it off");
    }

    private static BadInputException notRecording() {
        return new BadInputException("nothing is being recorded: start with 'record FILE'");
    }

    private void endWhole() {
        SessionRecording present = whole;
        whole = null;
        if (present != null) present.end();
    }

    @Deactivate
    synchronized void end() {
        endWhole();
        FlightRecorder present = flight;
        flight = null;
        if (present != null) present.end();
    }
}
