package sinew.api.learner;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model that follows the wearer without labels. Sinew collects a batch of windows, adapts off the loop while the next
 * batch is collected, and puts the result in force when that one is full. So the outcome depends on samples alone.
 */
@ConsumerType
public interface AdaptiveModel extends Model {
    /** How many windows make a batch. */
    int batchSize();

    /** The model after these scaled feature rows, which follow the last batch in time. The rows are on loan. */
    AdaptiveModel adapt(double[][] rows) throws InterruptedException;

    /** The model for a new session: the electrodes were put on again. */
    AdaptiveModel newSession();

    /** How far the model has moved from its labelled calibration, in standard deviations within a class. */
    double drift();

    /** Why the model does not trust itself, in words for the wearer. The hand holds while there is a reason. */
    default Optional<String> doubt() {
        return Optional.empty();
    }
}
