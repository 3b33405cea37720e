package sinew.core.training;

import java.util.List;
import java.util.Optional;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Model;
import sinew.core.calibration.Repetition;

/**
 * All that was learnt from some sessions. Immutable; it holds a plug-in's model, so it lives no longer than its trainer.
 *
 * @param labels the classes or continuous targets, in the order of the model's scores
 * @param scaler the one for the latest session
 * @param sessions the raw signal that it came from
 * @param before the fit without the latest session, from which that session is applied again when it grows
 * @param pretrained true if the model came ready, and owes nothing to the sessions
 */
public record Fit(
        List<String> labels,
        boolean continuous,
        Scaler scaler,
        Optional<Gate> gate,
        Model model,
        List<List<Repetition>> sessions,
        Optional<Fit> before,
        boolean pretrained) {

    public Fit withModel(Model adapted) {
        return new Fit(labels, continuous, scaler, gate, adapted, sessions, before, pretrained);
    }

    /** The fit for a new session without labels. Only a model that adapts is changed by it. */
    public Fit newSession() {
        return model instanceof AdaptiveModel adaptive ? withModel(adaptive.newSession()) : this;
    }

    Fit after(Optional<Fit> earlier) {
        return new Fit(labels, continuous, scaler, gate, model, sessions, earlier, pretrained);
    }

    List<Repetition> latestSession() {
        return sessions.get(sessions.size() - 1);
    }
}
