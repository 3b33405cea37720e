package sinew.api.learner;

import org.osgi.annotation.versioning.ConsumerType;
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
}
