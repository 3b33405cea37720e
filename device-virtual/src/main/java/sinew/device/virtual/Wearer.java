package sinew.device.virtual;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Positions;

/**
 * The person who steers towards a target. Nobody tells them which controller is in use: they take effort to set the
 * joints' speed until one springs back, and then to set position until one runs away.
 */
final class Wearer {
    private final double glanceSeconds;
    private final PerceivedPose perceived;
    private final VelocitySteering byVelocity;
    private final PositionSteering byPosition;
    private final double[] efforts = new double[Limb.MOST_JOINTS];
    private Steering strategy;
    private @Nullable Goal target;
    private double secondsToReact;

    Wearer(double glanceSeconds, SplittableRandom random) {
        this.glanceSeconds = glanceSeconds;
        perceived = new PerceivedPose(glanceSeconds, random);
        byVelocity = new VelocitySteering(perceived, glanceSeconds, random);
        byPosition = new PositionSteering(perceived, glanceSeconds);
        strategy = byVelocity;
    }

    void aimAt(Goal next) {
        if (next.equals(target)) return;
        target = next;
        secondsToReact = PerceivedPose.REACTION_SECONDS;
        strategy.begin(next);
    }

    void relax() {
        target = null;
        Arrays.fill(efforts, 0);
    }

    /** Looks at the prosthesis and, if there is a target, acts on what has got through by now. */
    void glance(Positions prosthesis) {
        perceived.glance(prosthesis);
        secondsToReact -= glanceSeconds;
        if (target == null || secondsToReact > 0 || strategy.steer(target, efforts)) return;
        if (strategy instanceof VelocitySteering) {
            byPosition.noteRestingPose(target);
            strategy = byPosition;
        } else {
            strategy = byVelocity;
        }
        strategy.begin(target);
    }

    /** About 1 is as hard as in a cued gesture; a positive effort moves the joint towards 1. */
    double effort(Axis joint) {
        return efforts[joint.index()];
    }
}
