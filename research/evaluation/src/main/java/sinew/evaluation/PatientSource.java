package sinew.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.signal.ChannelSelection;
import sinew.core.store.PatientCalibrations.Archive;
import sinew.dataset.Capture;
import sinew.dataset.DataFile;
import sinew.dataset.DataOptions;
import sinew.dataset.Segment;
import sinew.dataset.UnmatchedOptions;

/** A patient's calibrations, as they were recorded. Within a session, each label's repetitions are numbered by order. */
final class PatientSource implements SegmentSource {
    private final String id;
    private final Archive archive;
    private final DataOptions data;
    private final Consumer<String> warnings;
    private final List<String> sessions;
    private final UnmatchedOptions absences;

    PatientSource(String id, Archive archive, DataOptions data, Consumer<String> warnings) {
        this.id = id;
        this.archive = archive;
        this.data = data;
        this.warnings = warnings;
        boolean forFiles = data.rate().isPresent()
                || data.labelColumn().isPresent()
                || data.targets().isPresent()
                || data.signals().isPresent()
                || data.repetitionLength() > 0;
        if (forFiles) {
            throw new BadInputException(
                    "--rate, --label-column, --targets, --signals and --repetition-length describe files: leave them out with --patient");
        }
        if (!data.subjects().contains(id)) throw new BadInputException("--subjects leaves out the patient " + id);
        sessions = selectedSessions();
        absences = new UnmatchedOptions("the patient " + id, data, sessions);
        absences.note(Capture.SUBJECT, id);
        sessions.forEach(session -> absences.note(Capture.SESSION, session));
    }

    @Override
    public Signal signal() {
        return data.channels().describe(archive.signal(), data.layout().orElse(null));
    }

    @Override
    public List<String> subjects() {
        return List.of(id);
    }

    @Override
    public List<String> sessions(String subject) {
        return sessions;
    }

    private List<String> selectedSessions() {
        List<String> stored =
                archive.sessions().keySet().stream().map(String::valueOf).toList();
        List<String> chosen = stored.stream().filter(data.sessions()::contains).toList();
        if (!chosen.isEmpty()) return chosen;
        throw new BadInputException("--sessions selects nothing; those of the patient " + id + " run from "
                + stored.get(0) + " to " + stored.get(stored.size() - 1));
    }

    /** Each repetition has the lead-in that it was recorded with. */
    @Override
    public List<Segment> segments(String subject, String session, double leadInSeconds) {
        DataFile file = new DataFile(
                archive.file().toString(), archive.file(), Map.of(Capture.SUBJECT, id, Capture.SESSION, session));
        Map<String, Integer> counts = new HashMap<>();
        List<Segment> segments = new ArrayList<>();
        long start = 0;
        for (CalibrationSet.Kept kept : Objects.requireNonNull(
                        archive.sessions().get(Integer.valueOf(session)))
                .get()
                .kept()) {
            Repetition stored = kept.repetition();
            String number = counts.merge(stored.label(), 1, Integer::sum).toString();
            String label = data.names().of(stored.label());
            boolean labelChosen = data.labels().contains(label) || data.labels().contains(stored.label());
            absences.note(Capture.LABEL, stored.label());
            if (labelChosen) absences.note(Capture.REPETITION, number);
            if (labelChosen && data.repetitions().contains(number)) {
                segments.add(new Segment(file, number, start + stored.leadIn(), shaped(stored, label)));
            }
            start += stored.frames().length;
        }
        absences.finished(session, warnings);
        return segments;
    }

    private Repetition shaped(Repetition stored, String label) {
        int trim = Math.max(stored.trim(), archive.signal().frames(data.trim()));
        return new Repetition(
                label,
                selected(stored.frames()),
                stored.leadIn(),
                trim,
                stored.targetNames(),
                stored.targets(),
                stored.origin(),
                stored.auxiliary());
    }

    private double[][] selected(double[][] frames) {
        if (data.channels().equals(ChannelSelection.ALL)) return frames;
        int[] channels = data.channels().indices(archive.signal().channels());
        return Arrays.stream(frames)
                .map(frame -> Arrays.stream(channels)
                        .mapToDouble(channel -> frame[channel])
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public List<String> files() {
        return List.of(archive.file().toString());
    }
}
