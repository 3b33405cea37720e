package sinew.recording;

import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.PatientRecord;
import sinew.core.session.Session;
import sinew.core.store.RecentLimits;
import sinew.core.store.RecordingFolder;

/** Starts the recording of a patient whose sessions record themselves. */
@Component(immediate = true)
public final class PatientRecording {
    @Activate
    public PatientRecording(
            @Reference PatientRecord patient, @Reference Session session, @Reference Recorder recorder) {
        RecordingFolder folder = new RecordingFolder(patient.recordings());
        Optional<RecentLimits> recent = patient.recentLimits();
        try {
            if (recent.isPresent()) recorder.keepRecent(folder, recent.get());
            else if (patient.recordsSessions()) recorder.start(folder.freeName(Instant.now()));
        } catch (IOException | RuntimeException e) {
            session.warn("this session is not being recorded: " + PluginFailure.describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
