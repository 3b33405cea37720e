package sinew.api.output;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Pose;

/**
 * Takes decisions out of Sinew. Each output has a thread of its own, so it may block: if it falls behind, it alone loses
 * decisions. A failure is reported and counted, and the calls go on, so an output can reconnect in a later one.
 */
@ConsumerType
public interface Output extends Closeable {
    /** The longest time between calls of {@link #idle}, while no call blocks. */
    int IDLE_MILLIS = 20;

    /** Takes each step's decision, in order. */
    void send(Decision decision) throws IOException;

    /** What Sinew calls for each step. Override it to hear what the controller carried out as well. */
    default void send(Decision decision, Movement movement) throws IOException {
        send(decision);
    }

    /** Called when no decision is waiting, even if no samples come: the place to flush, or to repeat a position. */
    default void idle() throws IOException {}

    /** False if {@link #idle} is wanted only after decisions and not on a timer, which saves a small computer's battery. */
    default boolean idlesOnTimer() {
        return true;
    }

    /** True if a file or the simulated arm should wait for this output, so that it loses nothing. */
    default boolean lossless() {
        return false;
    }

    /** Where the real hand is. Sinew asks after each {@link #idle} until it has an answer, and starts the joints there. */
    default Optional<Pose> readBack() {
        return Optional.empty();
    }

    @Override
    default void close() throws IOException {}
}
