package sinew.core.control;

import java.util.List;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.LimbMotion;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Adjustments.Limit;

/**
 * Finds a step's speed in ranges a second. It is measured on the joints, so no controller can misreport it. Only where
 * they cannot show it, at an end stop or for a label without a motion, is the controller's word taken.
 */
final class Speedometer {
    private final Limit[] limits;
    private final double stepSeconds;
    private final LimbMotion[] motions;
    private final boolean[] rests;

    Speedometer(List<String> labels, Adjustments adjustments, Limb limb, Limit[] limits, double stepSeconds) {
        this.limits = limits;
        this.stepSeconds = stepSeconds;
        motions = labels.stream().map(label -> adjustments.motion(label, limb)).toArray(LimbMotion[]::new);
        rests = new boolean[labels.size()];
        for (int label = 0; label < rests.length; label++) rests[label] = adjustments.isRest(labels.get(label));
    }

    /** The speed of the step in which the joints have just moved towards these targets. */
    double read(JointTargets targets, Joints moved) {
        int label = targets.acted();
        boolean gesture = label >= 0 && label < motions.length && !rests[label];
        LimbMotion motion = gesture ? motions[label] : LimbMotion.NONE;
        double asked = targets.rangesPerSecond();
        double fastest = gesture && !motion.moves() ? Math.min(asked, Limit.TOP_SPEED) : 0;
        for (int i = 0; i < motion.axes().size(); i++) {
            Axis joint = motion.axes().get(i);
            Limit limit = limits[joint.index()];
            double position = moved.position(joint.index());
            int direction = motion.direction(joint);
            boolean stopped = (direction > 0 && position >= limit.max()) || (direction < 0 && position <= limit.min());
            if (stopped) fastest = Math.max(fastest, Math.min(asked, limit.speed()));
        }
        double furthest = 0;
        for (int j = 0; j < limits.length; j++) {
            double distance = Math.abs(moved.position(j) - targets.start(j));
            if (distance > furthest) furthest = distance;
        }
        return Math.max(fastest, furthest / stepSeconds);
    }
}
