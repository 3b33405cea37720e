package sinew.core.configuration;

import java.io.IOException;
import java.util.Optional;
import sinew.core.control.Posture;

/** Is told of what changes decisions. Every decision itself is had from {@link Session#follow}. */
public interface SessionListener {
    /** Called on the loop's thread, before the first decision that it affects: queue it and return. */
    default void installed(Installation installation) {}

    /** Called when the hold, the grip or the joints have changed, and before a hold is acknowledged: the place to store them. */
    default void postured(Posture posture) throws IOException {}

    /**
     * Called before a change is acknowledged, and again with the same number as its model adapts: the place to store
     * it. A failure is reported, and control goes on.
     */
    default void revised(Revision revision) throws IOException {}

    /** A stored revision, whole. Those that a session starts with may lack their signal and fit until it asks here. */
    default Optional<Revision> recall(int number) throws IOException {
        return Optional.empty();
    }
}
