package sinew.api.feature;

import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Setup;

/** The service of a feature plug-in. It may be called from several threads at once. */
@ConsumerType
public interface FeatureFactory {
    /**
     * Makes a feature that one thread at a time will use.
     *
     * @throws sinew.api.BadInputException if the settings do not suit the signal or the window
     */
    Feature create(Setup setup);
}
