package sinew.core.control;

import java.util.List;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Adjustments.Limit;

/**
 * Finds a step's speed in ranges a second. It is measured on the joints, so no controller can misreport it. Only where
 * they cannot show it, at an end stop or for a label without a motion, is the controller's word taken.
 */
final class Speedometer {
    private final Adjustments adjustments;
    private final double stepSeconds;
    private final Motion[] motions;
    private final boolean[] rests;

    Speedometer(List<String> labels, Adjustments adjustments, double stepSeconds) {
        this.adjustments = adjustments;
        this.stepSeconds = stepSeconds;
        motions = labels.stream().map(adjustments::motion).toArray(Motion[]::new);
        rests = new boolean[labels.size()];
        for (int label = 0; label < rests.length; label++) rests[label] = adjustments.isRest(labels.get(label));
    }

    /** The speed of the step in which the joints have just moved towards these targets. */
    double read(JointTargets targets, Joints moved) {
        int label = targets.acted();
        boolean gesture = label >= 0 && label < motions.length && !rests[label];
        Motion motion = gesture ? motions[label] : Motion.NONE;
        double asked = targets.rangesPerSecond();
        double fastest = gesture && !motion.moves() ? Math.min(asked, Limit.TOP_SPEED) : 0;
        for (int j = 0; j < Joints.ALL.size(); j++) {
            Joint joint = Joints.ALL.get(j);
            Limit limit = adjustments.limit(joint);
            double position = moved.position(joint);
            int direction = motion.direction(joint);
            boolean stopped = (direction > 0 && position >= limit.max()) || (direction < 0 && position <= limit.min());
            if (stopped) fastest = Math.max(fastest, Math.min(asked, limit.speed()));
            fastest = Math.max(fastest, Math.abs(position - targets.position(joint)) / stepSeconds);
        }
        return fastest;
    }
}
