package sinew.device.virtual;

import sinew.api.Axis;
import sinew.api.Limb;

/**
 * Steering under position control: contract for all joints at once, as hard as the target lies far from the resting
 * pose, then slowly correct what is left and keep it up.
 */
final class PositionSteering implements Steering {
    private static final double SECONDS_BEFORE_CORRECTING = 1.3;
    private static final double CORRECTION_PER_SECOND = 0.55;
    private static final double HARDEST = 1.6;
    private static final double LEAST_ROOM = 0.15;
    private static final double RUNAWAY = 0.3;
    private static final double PATIENCE_SECONDS = 10;

    private final PerceivedPose perceived;
    private final double glanceSeconds;
    private final double[] resting = new double[Limb.MOST_JOINTS];
    private final double[] aim = new double[Limb.MOST_JOINTS];
    private final boolean[] hasArrived = new boolean[Limb.MOST_JOINTS];
    private double seconds;
    private double secondsAway;

    PositionSteering(PerceivedPose perceived, double glanceSeconds) {
        this.perceived = perceived;
        this.glanceSeconds = glanceSeconds;
    }

    /** Remembers where the joints are now, as where they go when the arm is relaxed. */
    void noteRestingPose(Goal target) {
        for (Axis joint : target.joints()) resting[joint.index()] = perceived.position(joint);
    }

    @Override
    public void begin(Goal target) {
        seconds = 0;
        secondsAway = 0;
        for (Axis joint : target.joints()) {
            aim[joint.index()] = target.pose().position(joint) - resting[joint.index()];
            hasArrived[joint.index()] = false;
        }
    }

    @Override
    public boolean steer(Goal target, double[] efforts) {
        seconds += glanceSeconds;
        boolean correcting = seconds > SECONDS_BEFORE_CORRECTING;
        boolean onTarget = true;
        for (int j = 0; j < target.joints().size(); j++) {
            Axis joint = target.joints().get(j);
            // A finger that may be anywhere goes with the hand.
            if (joint.further() && target.tolerance().position(joint) >= 1) continue;
            double error = target.pose().position(joint) - perceived.position(joint);
            boolean there = perceived.isOnTarget(joint, target);
            onTarget &= there;
            hasArrived[j] |= there;
            if (correcting && hasArrived[j] && -Math.signum(aim[j]) * error > RUNAWAY) return false;
            if (correcting) aim[j] += CORRECTION_PER_SECOND * glanceSeconds * error;
            // A full effort is expected to carry the joint from rest to its stop.
            double room = aim[j] > 0 ? 1 - resting[j] : resting[j];
            efforts[j] = room < LEAST_ROOM ? 0 : Math.max(-HARDEST, Math.min(HARDEST, aim[j] / room));
            aim[j] = efforts[j] * room;
        }
        secondsAway = onTarget ? 0 : secondsAway + glanceSeconds;
        return secondsAway < PATIENCE_SECONDS;
    }
}
