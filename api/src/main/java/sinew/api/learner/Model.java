package sinew.api.learner;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.PlainData;

/** What a learner has learnt. Immutable, and shared between threads. */
@ConsumerType
public interface Model {
    /** Makes a predictor with scratch space of its own. It is called off the loop. */
    Predictor predictor();

    /** The model for {@link Learner#load}. If this is empty, Sinew fits again from the kept calibration instead. */
    default Optional<PlainData> save() {
        return Optional.empty();
    }
}
