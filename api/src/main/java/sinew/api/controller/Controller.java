package sinew.api.controller;

import java.nio.DoubleBuffer;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Window;

/** Turns predictions into movement. It runs on the loop: do not block, allocate or keep an argument. */
@ConsumerType
public interface Controller {
    /** Moves the joints for one step. If it throws, nothing that it asked for in this step reaches the hand. */
    void step(Prediction prediction, Window window, Prosthesis prosthesis);

    /** Forgets votes and ramps. It is called before the first step after a hold. */
    default void reset() {}

    /**
     * Puts whatever it remembers even through a {@link #reset}, such as a lock or a chosen joint: up to 256 numbers. It
     * is called after every step. With these numbers a recording that begins in the middle of a session can be run again.
     */
    default void saveMemory(DoubleBuffer out) {}

    /** Takes back what {@link #saveMemory} put, before the first step of a replay. */
    default void restoreMemory(DoubleBuffer in) {}
}
