package sinew.core.training;

import java.util.List;
import java.util.Optional;
import sinew.api.PlainData;

/** A {@link Fit} as plain data, which outlives the plug-ins that made it. */
public record SavedFit(List<String> labels, boolean continuous, Scaler scaler, Optional<Gate> gate, PlainData model) {
    /** Empty if the learner does not save its models. */
    public static Optional<SavedFit> of(Fit fit) {
        return fit.model()
                .save()
                .map(data -> new SavedFit(fit.labels(), fit.continuous(), fit.scaler(), fit.gate(), data));
    }
}
