package sinew.assessment.trial;

import java.util.Optional;
import sinew.api.device.Cue;

/** Something that the wearer is asked to do for a while. It is shown each decision until it is over. */
public interface Task {
    Cue cue();

    /** The cue with every joint, if it is a target. */
    default Optional<Target> target() {
        return Optional.empty();
    }

    /** The longest that it can last. */
    double seconds();

    void observe(TimedDecision moment);

    boolean isOver();

    /** A time for which it is sure to go on, so that a simulation may run that far ahead. */
    double leastSecondsLeft();

    /** From 0 to 1, where it is done. */
    double progress();

    /** The seconds on target so far. */
    default double dwell() {
        return 0;
    }
}
