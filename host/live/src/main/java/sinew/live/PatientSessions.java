package sinew.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import sinew.core.configuration.Wiring;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.session.SessionPlan;
import sinew.core.store.SavedModel;

/** The service that starts a session from a patient's record. */
public interface PatientSessions {
    /** The options of {@code run}, which override the patient's. */
    record Overrides(
            Wiring wiring,
            PipelineRequest pipeline,
            Optional<SavedModel> model,
            List<Path> bundles,
            boolean held,
            RealignOption realign) {}

    /** Installs the patient's bundle set and registers the patient's record. The host keeps the patient open until it closes. */
    SessionPlan open(String id, Overrides overrides, Host host)
            throws IOException, InterruptedException, ExecutionException;
}
