package sinew.core.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import sinew.api.Signal;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Posture;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.training.SavedFit;

/**
 * How a session starts.
 *
 * @param configuration the first one, from the selected signal, which is known only once the device is open
 * @param fit a saved model for it, if there is one
 * @param history the revisions of earlier sessions, oldest first
 * @param posture where the joints start, and whether nothing may move until the user resumes
 * @param listeners told of everything from the first pipeline on
 * @param pause why the session starts {@linkplain Session#setPaused paused}, if it does
 */
public record SessionPlan(
        DeviceChoice device,
        Function<Signal, Configuration> configuration,
        Function<Configuration, Optional<SavedFit>> fit,
        List<Revision> history,
        Posture posture,
        List<SessionListener> listeners,
        Optional<String> pause) {

    public SessionPlan(
            DeviceChoice device,
            Function<Signal, Configuration> configuration,
            Function<Configuration, Optional<SavedFit>> fit,
            List<Revision> history,
            Posture posture,
            List<SessionListener> listeners) {
        this(device, configuration, fit, history, posture, listeners, Optional.empty());
    }

    public SessionPlan paused(String reason) {
        return new SessionPlan(device, configuration, fit, history, posture, listeners, Optional.of(reason));
    }

    /** A wearer of whom nothing is known yet, with the pipeline that suits the signal. */
    public static SessionPlan uncalibrated(DeviceChoice device, Function<Signal, PipelineSpec> pipeline) {
        return new SessionPlan(
                device,
                signal -> Configuration.uncalibrated(device, signal, pipeline.apply(signal)),
                any -> Optional.empty(),
                List.of(),
                Posture.NEUTRAL,
                List.of());
    }
}
