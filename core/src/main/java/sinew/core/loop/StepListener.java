package sinew.core.loop;

import java.io.IOException;

/** Takes every step in order, on the thread of a {@link Follower}. It may block, and then falls behind. */
@FunctionalInterface
public interface StepListener {
    void accept(Step step) throws IOException, InterruptedException;

    /** Called when no step is waiting, and every few milliseconds while none comes. */
    default void idle() throws IOException {}

    /** Called once, last. */
    default void finish() throws IOException {}
}
