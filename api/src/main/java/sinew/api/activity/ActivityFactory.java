package sinew.api.activity;

import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Setup;

/** The service of an activity detector. It may be called from several threads at once. */
@ConsumerType
public interface ActivityFactory {
    /**
     * Makes a detector.
     *
     * @throws sinew.api.BadInputException if the settings do not suit the signal or the window
     */
    ActivityDetector create(Setup setup);
}
