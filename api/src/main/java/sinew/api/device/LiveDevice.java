package sinew.api.device;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** A device with a clock of its own. Sinew gives it a thread, watches for silence, and reconnects without end. */
@ConsumerType
public non-sealed interface LiveDevice extends Device {
    /**
     * Connects, sets the hardware up, and delivers frames until the link ends or the device is closed. Sinew calls it
     * again after a short pause, and estimates from the time what was lost between the calls.
     *
     * @throws IOException with a message for the user, who sees it as the reason for the hold
     */
    void stream(SampleSink sink) throws IOException, InterruptedException;
}
