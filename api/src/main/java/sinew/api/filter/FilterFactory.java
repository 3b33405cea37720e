package sinew.api.filter;

import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Setup;

/** The service of a filter plug-in. It may be called from several threads at once. */
@ConsumerType
public interface FilterFactory {
    /**
     * Makes a filter that one thread at a time will use.
     *
     * @throws sinew.api.BadInputException if the settings do not suit the signal
     */
    Filter create(Setup setup);
}
