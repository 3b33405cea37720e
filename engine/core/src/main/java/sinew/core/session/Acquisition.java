package sinew.core.session;

import java.util.Optional;

/** The thread that takes a device's frames to the {@link Intake}. */
interface Acquisition {
    /** Runs until interrupted, or until the signal ends. */
    void run();

    /** Why no signal is coming, if none is. */
    Optional<String> silence();

    /** True if no frame will ever come again. */
    default boolean ended() {
        return false;
    }
}
