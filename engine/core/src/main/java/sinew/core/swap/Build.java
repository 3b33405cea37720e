package sinew.core.swap;

import java.util.Optional;
import sinew.core.control.Decider;
import sinew.core.control.Pipeline;
import sinew.core.training.Fit;
import sinew.core.training.SavedFit;
import sinew.core.training.Trainer;

/**
 * A fitted, tried and warmed pipeline, with what it must give back when it is retired.
 *
 * @param saved its model as it was at the start
 * @param firstFrame where its filters started
 */
record Build(
        Pipeline pipeline,
        Trainer trainer,
        Optional<AdaptationThread> adaptation,
        Optional<SavedFit> saved,
        long firstFrame) {
    /** The model as it is now, adaptation included. */
    Optional<Fit> fit() {
        return pipeline.decider().map(Decider::fit);
    }

    boolean adapts() {
        return adaptation.isPresent();
    }
}
