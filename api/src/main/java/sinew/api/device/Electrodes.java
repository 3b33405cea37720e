package sinew.api.device;

import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;

/** The signal on an emulated device's inputs, and its clock. */
@ProviderType
public interface Electrodes {
    /**
     * Starts the clock, whenever the driver starts a stream. A recording goes on from where it was.
     *
     * @throws sinew.api.BadInputException if the signal cannot be given at that width or rate
     */
    void start(int channels, double rate) throws IOException;

    /**
     * Waits until the next frame is due and writes it, or returns false at the end. Voltages are in microvolts; values
     * with no unit are as they were recorded.
     */
    boolean next(double[] frame) throws IOException, InterruptedException;

    /** True if {@link #next} would wait, which makes this the moment to send what has been gathered. */
    boolean caughtUp();
}
