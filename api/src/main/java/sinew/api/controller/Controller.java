package sinew.api.controller;

import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Window;

/** Turns predictions into movement. It runs on the loop: do not block, allocate or keep an argument. */
@ConsumerType
public interface Controller {
    /** Moves the joints for one step. If it throws, nothing that it asked for in this step reaches the hand. */
    void step(Prediction prediction, Window window, Prosthesis prosthesis);

    /** Forgets votes and ramps. It is called before the first step after a hold. */
    default void reset() {}
}
