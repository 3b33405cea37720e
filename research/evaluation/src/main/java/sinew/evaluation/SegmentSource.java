package sinew.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.Signal;
import sinew.core.pipeline.Stages;
import sinew.core.store.PatientCalibrations;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Segment;
import sinew.evaluation.work.Workers;

/** Where labelled signal comes from: files, or a patient's kept calibrations. Several threads may read at once. */
public interface SegmentSource extends AutoCloseable {
    /** The files of a data set, which it closes. */
    static SegmentSource of(Dataset dataset, Consumer<String> warnings) {
        return new FileSource(dataset, warnings);
    }

    /** A patient's calibrations, as far as the data options select them. */
    static SegmentSource ofPatient(
            String id, PatientCalibrations.Archive archive, DataOptions data, Consumer<String> warnings) {
        return new PatientSource(id, archive, data, warnings);
    }

    Signal signal();

    List<String> subjects();

    /** Oldest first. */
    List<String> sessions(String subject);

    /** The session's repetitions, each with up to that much of the signal before it. */
    List<Segment> segments(String subject, String session, double leadInSeconds) throws InterruptedException;

    /** The names of what is read, for the record. */
    List<String> files();

    /** The files themselves, with all that lies between the repetitions, if there are any. */
    default Optional<Dataset> wholeFiles() {
        return Optional.empty();
    }

    /** Reads a session with the lead-in that these stages' filters use. */
    default SessionData load(String subject, String session, Stages stages) throws InterruptedException {
        double leadIn = 2.0 * stages.newFrontEnd().settlingFrames() / signal().rate();
        return new SessionData(session, segments(subject, session, leadIn));
    }

    /** Reads all of a subject's sessions likewise. Those without a repetition are left out. */
    default Subject load(String subject, Stages stages, Workers workers) throws InterruptedException {
        List<SessionData> sessions =
                workers.map("reading subject " + subject, sessions(subject), session -> load(subject, session, stages));
        return new Subject(
                subject, sessions.stream().filter(session -> !session.isEmpty()).toList());
    }

    @Override
    default void close() {}
}
