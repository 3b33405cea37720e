package sinew.api.device;

import java.util.List;
import java.util.Set;
import sinew.api.AuxiliaryStream;
import sinew.api.Positions;
import sinew.api.Signal;

/** A source of samples: hardware, which never waits, or something virtual, which does. */
public sealed interface Device extends AutoCloseable permits LiveDevice, VirtualDevice {
    /** It stays the same for the device's whole life. */
    Signal signal();

    /** What it senses beside EMG, up to 32 streams. It stays the same for the device's whole life. */
    default List<AuxiliaryStream> auxiliaryStreams() {
        return List.of();
    }

    /** The alerts that it passes on to the wearer. It stays the same too. */
    default Set<Alert> alerts() {
        return Set.of();
    }

    /** Gives one of those {@link #alerts}. It comes on any thread, and must not block. */
    default void alert(Alert alert) {}

    /** Says what the wearer is now asked to do. It comes on any thread, and must not block. */
    default void cue(Cue cue) {}

    /** Like {@link #cue}, for a gesture that is recorded from this moment, so that a wearer would hold it already. */
    default void cueHeld(Cue.Gesture gesture) {
        cue(gesture);
    }

    /** Like a {@link Cue.Target}, for every joint of the prosthesis. */
    default void cueTarget(Positions target, Positions tolerance) {
        cue(new Cue.Target(target.pose(), tolerance.pose()));
    }

    /** Frees the port or file, and ends a blocked read. It comes on any thread, and may come twice. */
    @Override
    void close();
}
