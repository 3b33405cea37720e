package sinew.recording;

import java.io.IOException;
import java.time.Instant;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.PatientRecord;
import sinew.core.session.Session;
import sinew.core.session.SessionRecorder;

/** Starts the recording of a patient whose sessions record themselves. */
@Component(immediate = true)
public final class PatientRecording {
    @Activate
    public PatientRecording(
            @Reference PatientRecord patient, @Reference Session session, @Reference SessionRecorder recorder) {
        if (!patient.recordsSessions()) return;
        try {
            recorder.start(SessionRecorder.freeName(patient.recordings(), Instant.now()));
        } catch (IOException | RuntimeException e) {
            session.warn("this session is not being recorded: " + PluginFailure.describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
