package sinew.api.device;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/** The hardware's side of the wire, byte for byte. */
@ConsumerType
public interface Emulator extends AutoCloseable {
    /**
     * Serves one connection after another, until the electrodes' signal ends or the emulator is closed.
     *
     * @param log takes a line for the user when something happens
     */
    void play(Electrodes electrodes, List<Fault> faults, Consumer<String> log) throws IOException, InterruptedException;

    /** Ends {@link #play} from any thread. */
    @Override
    void close();
}
