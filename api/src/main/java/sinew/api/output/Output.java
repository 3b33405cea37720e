package sinew.api.output;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Pose;
import sinew.api.Positions;

/**
 * Takes decisions out of Sinew. Each output has a thread of its own, so it may block: if it falls behind, it alone loses
 * decisions. A failure is reported and counted, and the calls go on, so an output can reconnect in a later one.
 */
@ConsumerType
public interface Output extends Closeable {
    /** The longest time between calls of {@link #idle}, while no call blocks. */
    int IDLE_MILLIS = 20;

    /**
     * Takes decisions in order. An output that is not {@link #lossless} and has fallen behind gets only the newest, and
     * at real speed never an active one that is over 150 ms old.
     */
    void send(Decision decision) throws IOException;

    /** Override this one to hear what the controller carried out as well. */
    default void send(Decision decision, Movement movement) throws IOException {
        send(decision);
    }

    /** The same with every joint of the prosthesis. Override this one to drive more than the first three. */
    default void send(Decision decision, Movement movement, Positions joints) throws IOException {
        send(decision, movement);
    }

    /**
     * Says which prosthesis the decisions are for: before the first, and whenever it changes.
     *
     * @return the further joints that this output drives or passes on. The user is told once of the others
     */
    default List<Axis> attach(Limb limb) throws IOException {
        return List.of();
    }

    /**
     * Says that the session holds when no step does: samples have stopped, a decision came too late, or the output is
     * about to be closed. An output with a hand is also told so first of all, to learn the grip. By default the hold is
     * sent like any decision, unless the output is {@link #lossless} and so has exactly one for each step.
     *
     * @param hold the joints as they are, with the latest step's sample
     */
    default void held(Decision hold) throws IOException {
        if (!lossless()) send(hold);
    }

    /** The same with every joint. An output that drives further joints overrides this too. */
    default void held(Decision hold, Positions joints) throws IOException {
        held(hold);
    }

    /**
     * Called once, before anything is sent. An output that drives a physical hand keeps the sink, and says at once that
     * the hand is {@linkplain Feedback#unreachable unreachable} until it has answered.
     */
    default void reportTo(Feedback feedback) {}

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

    /**
     * Where the real hand is, for an output that does not use {@link #reportTo}. Sinew asks after each call, and sets the
     * joints there whenever answers begin. A wrist joint that is exactly neutral counts as not measured.
     */
    default Optional<Pose> readBack() {
        return Optional.empty();
    }

    @Override
    default void close() throws IOException {}
}
