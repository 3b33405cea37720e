package sinew.api.output;

import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Settings;
import sinew.api.device.Emulator;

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

    /** Something that plays the hardware's side of the wire for an output with these settings. It need not use its electrodes. */
    default Optional<Emulator> emulator(Settings settings) throws IOException {
        return Optional.empty();
    }
}
