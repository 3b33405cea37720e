package sinew.core.acquisition;

import java.util.Optional;
import sinew.core.thread.Scheduler;

/** The task that takes a device's frames to the {@link Intake}. It is done when the signal ends. */
interface Acquisition extends Scheduler.Task {
    /** Why no signal is coming, if none is. */
    Optional<String> silence();

    /** True if no frame will ever come again. */
    default boolean ended() {
        return false;
    }

    /** What ended the signal, if it broke off and did not reach its end. */
    default Optional<String> fault() {
        return Optional.empty();
    }
}
