package sinew.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.Chart;
import sinew.core.session.Session;
import sinew.core.session.SessionRecorder;

/** Starts the recording of a patient whose sessions record themselves. */
@Component(immediate = true)
public final class PatientRecording {
    @Activate
    public PatientRecording(@Reference Chart chart, @Reference Session session, @Reference SessionRecorder recorder) {
        if (!chart.recordsSessions()) return;
        try {
            recorder.start(freeName(chart.recordings(), Instant.now()));
        } catch (IOException | RuntimeException e) {
            session.warn("this session is not being recorded: " + PluginFailure.describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A computer without a clock of its own may start at the same time twice. */
    static Path freeName(Path folder, Instant time) {
        String stem = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT)
                .format(time.atOffset(ZoneOffset.UTC));
        Path file = folder.resolve(stem + ".xdf");
        for (int number = 2; Files.exists(file); number++) file = folder.resolve(stem + "_" + number + ".xdf");
        return file;
    }
}
