package sinew.core.control;

import sinew.api.Motion;
import sinew.api.Pose;

/**
 * What must outlive the process.
 *
 * @param held true from the user's hold until they resume
 */
public record Posture(boolean held, Pose pose, String grip) {
    public static final Posture NEUTRAL = new Posture(false, Pose.NEUTRAL, Motion.POWER_GRIP);

    public Posture heldIf(boolean asked) {
        return new Posture(held || asked, pose, grip);
    }
}
