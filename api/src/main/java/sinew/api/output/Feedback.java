package sinew.api.output;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import sinew.api.Joint;
import sinew.api.Limb;
import sinew.api.Touch;

/**
 * Where an output that drives a physical hand says what the hand is doing. Call it from within the output's own methods.
 * No call blocks. A session that records keeps what these calls do to the joints, so it still replays exactly.
 */
@ProviderType
public interface Feedback {
    /** The hand does not answer, or has not yet. The session holds, and shows this reason, until {@link #found}. */
    void unreachable(String reason);

    /**
     * The hand answers, and these joints are at these positions. Joints that it does not measure are left out, and stay
     * as they are. Every active decision that the output gets from now on starts from here.
     */
    void found(Map<Joint, Double> positions);

    /**
     * A joint did not get as far as the last decision says, as when an object stops the fingers. The next step starts
     * from this position, unless it has been made already.
     */
    void stopped(Joint joint, double position);

    /** What is wrong with a hand that still works, such as a hot motor, for the status. Empty once it is over. */
    void trouble(Optional<String> description);

    /** Like {@link #found}, for any joints of the limb, by their ids. */
    default void foundAt(Map<String, Double> positions) {
        Map<Joint, Double> basic = new EnumMap<>(Joint.class);
        positions.forEach((id, position) -> Limb.DEFAULT.axis(id).ifPresent(axis -> basic.put(axis.joint(), position)));
        found(basic);
    }

    /** Like {@link #stopped}, for any joints of the limb, by their ids. Name all that have stopped in one call. */
    default void stoppedAt(Map<String, Double> positions) {
        positions.forEach((id, position) -> Limb.DEFAULT.axis(id).ifPresent(axis -> stopped(axis.joint(), position)));
    }

    /** What the touch sensors read now. Controllers see it from the next step on, until the hand is unreachable. */
    default void touched(Touch touch) {}
}
