package sinew.api.learner;

import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Settings;
import sinew.api.Setup;

/** The service of a learner plug-in. It may be called from several threads at once. */
@ConsumerType
public interface LearnerFactory {
    /**
     * Makes a learner.
     *
     * @throws sinew.api.BadInputException if a setting cannot be used
     */
    Learner create(Setup setup);

    /**
     * True if a learner with these settings is given the filtered window in place of the pipeline's features. A row then
     * has every sample of the first channel, oldest first, then those of the second, and so on.
     */
    default boolean readsWindow(Settings settings) {
        return false;
    }
}
