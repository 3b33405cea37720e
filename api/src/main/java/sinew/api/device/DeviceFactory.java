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
     * The same for a user who has picked channels by number. The device still gives whole frames, but one that leaves out
     * what is not EMG takes back what the numbers count.
     *
     * @param channels those picked as EMG, from 1; none if all are
     * @param highestAuxiliary the highest number among those set aside as auxiliary, from 1; 0 if there are none
     */
    default Device create(Settings settings, List<Integer> channels, int highestAuxiliary)
            throws IOException, InterruptedException {
        return create(settings);
    }

    /**
     * A device whose port is not there yet, for a user who waits for it. It claims the port in {@link LiveDevice#stream}.
     * Sinew asks for one when {@link #create} was refused with a message that names the value of a setting whose key begins
     * with {@code port}, and no such file exists. If there is none, the session does not start until the port is there.
     */
    default Optional<LiveDevice> createUnplugged(Settings settings) throws IOException {
        return Optional.empty();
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
