package sinew.console.action;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import sinew.console.http.Body;
import sinew.console.http.Refusal;
import sinew.core.session.PatientRecord;
import sinew.core.session.SessionRecorder;
import sinew.core.store.RecordingFolder;

/** Recording into the patient's folder, or without a patient into the one that Sinew was started in. */
public record RecordingActions(Supplier<SessionRecorder> recorder, Supplier<Optional<PatientRecord>> patient) {
    public Map<String, Action> all() {
        return Map.of(
                "record", this::record,
                "record-stop", body -> recorder.get().stop(),
                "mark", this::mark);
    }

    private void mark(Body body) {
        Optional<String> lost = recorder.get().mark(body.text("text"));
        if (lost.isPresent()) throw Refusal.unmet("text", lost.get());
    }

    private void record(Body body) throws IOException, InterruptedException {
        Path folder =
                patient.get().map(PatientRecord::recordings).orElse(Path.of("").toAbsolutePath());
        recorder.get().start(new RecordingFolder(folder).freeName(Instant.now()));
    }
}
