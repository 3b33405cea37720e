package sinew.api.output;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Settings;

/** The service of an output plug-in. It may be called from several threads at once. */
@ConsumerType
public interface OutputFactory {
    /**
     * Checks the settings and opens the file, socket or port.
     *
     * @throws sinew.api.BadInputException if a setting is wrong, or the port is missing, busy or forbidden
     */
    Output create(Settings settings) throws IOException;

    /** Opens an output again within one session, after its plug-in was replaced. A file is continued, not begun anew. */
    default Output reopen(Settings settings) throws IOException {
        return create(settings);
    }
}
