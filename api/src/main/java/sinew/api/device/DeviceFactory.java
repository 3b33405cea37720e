package sinew.api.device;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Settings;

/** The service of a device plug-in. It may be called from several threads at once. */
@ConsumerType
public interface DeviceFactory {
    /**
     * Checks the settings and claims the port or file, so that a mistake shows at once. It does not wait for the
     * hardware, unless only the hardware can say what its signal is.
     *
     * @throws sinew.api.BadInputException if a setting is wrong, or the port is missing, busy or forbidden
     */
    Device create(Settings settings) throws IOException, InterruptedException;

    /**
     * The same for a user who has set channels aside as auxiliary. A device that leaves out what is not EMG takes it back.
     *
     * @param highestAuxiliary the highest number among them, from 1; 0 if there are none
     */
    default Device create(Settings settings, int highestAuxiliary) throws IOException, InterruptedException {
        return create(settings);
    }

    /** Something that plays the hardware's side of the wire for a driver with these settings. */
    default Optional<Emulator> emulator(Settings settings) throws IOException {
        return Optional.empty();
    }

    /** Where on this computer such a device may be. Nothing is opened or sent to find out. */
    default List<Port> ports() {
        return List.of();
    }
}
