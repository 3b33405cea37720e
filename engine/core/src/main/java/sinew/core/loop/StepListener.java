package sinew.core.loop;

import java.io.IOException;
import sinew.core.control.Step;

/** Takes every step in order, on the thread of a {@link Follower}. It may block, and then falls behind. */
@FunctionalInterface
public interface StepListener {
    void accept(Step step) throws IOException, InterruptedException;

    /** Called when no step is waiting. */
    default void idle() throws IOException {}

    /** True if {@link #idle} is to be called again every few milliseconds while no step comes. */
    default boolean idlesOnTimer() {
        return false;
    }

    /** True while work that a step has set off goes on elsewhere. A file or the simulated arm waits for it. */
    default boolean reacting() {
        return false;
    }

    /** Called once, last. */
    default void finish() throws IOException {}
}
