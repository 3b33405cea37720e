package sinew.core.control;

import java.util.List;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.api.Pose;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Adjustments.Limit;

/** Where the prosthesis is. It outlives every controller, and no controller can move it past its limits. */
public final class Joints {
    static final List<Joint> ALL = List.of(Joint.values());

    private final double[] positions = new double[ALL.size()];
    private String grip = Motion.POWER_GRIP;

    private final boolean pulledIntoRange;

    public Joints() {
        this(false);
    }

    /** Joints as release 0.1.0 moved them, for its recordings: one outside its range went into it, asked or not. */
    public static Joints pulledIntoRange() {
        return new Joints(true);
    }

    private Joints(boolean pulledIntoRange) {
        this.pulledIntoRange = pulledIntoRange;
        place(Pose.NEUTRAL, Motion.POWER_GRIP);
    }

    /** Takes over a position that the hand already has. */
    public void place(Pose pose, String inGrip) {
        for (Joint joint : ALL) {
            double position = pose.position(joint);
            if (Double.isFinite(position)) positions[joint.ordinal()] = clamp(position, 0, 1);
        }
        grip = inGrip;
    }

    /** Moves towards the targets, as far as range and speed allow in that time. A joint outside its range may only near it. */
    public void move(JointTargets targets, Adjustments adjustments, double seconds) {
        for (int j = 0; j < positions.length; j++) {
            Limit limit = adjustments.limit(ALL.get(j));
            double lowest = pulledIntoRange ? limit.min() : Math.min(limit.min(), positions[j]);
            double highest = pulledIntoRange ? limit.max() : Math.max(limit.max(), positions[j]);
            double goal = clamp(targets.wanted(j), lowest, highest);
            double reach = limit.speed() * seconds;
            positions[j] = clamp(goal, positions[j] - reach, positions[j] + reach);
        }
        grip = targets.grip();
    }

    public double position(Joint joint) {
        return positions[joint.ordinal()];
    }

    public Pose pose() {
        return new Pose(position(Joint.HAND), position(Joint.FLEXION), position(Joint.ROTATION));
    }

    public String grip() {
        return grip;
    }

    void copyTo(double[] out) {
        System.arraycopy(positions, 0, out, 0, positions.length);
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
