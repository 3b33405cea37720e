package sinew.device.virtual;

import java.util.Arrays;
import java.util.SplittableRandom;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.device.Cue;

/** The prosthesis as the wearer perceives it: late, and not exactly. */
final class PerceivedPose {
    static final double REACTION_SECONDS = 0.2;

    private static final Joint[] JOINTS = Joint.values();
    private static final double MISJUDGEMENT = 0.008;
    private static final double LEAST_MOVEMENT = 0.005;

    private final double glanceSeconds;
    private final SplittableRandom random;
    private final Pose[] onTheWay;
    private int oldest;
    private Pose seen = Pose.NEUTRAL;
    private Pose stillAt = Pose.NEUTRAL;
    private double stillSeconds;

    PerceivedPose(double glanceSeconds, SplittableRandom random) {
        this.glanceSeconds = glanceSeconds;
        this.random = random;
        onTheWay = new Pose[(int) Math.max(1, Math.round(REACTION_SECONDS / glanceSeconds))];
        Arrays.fill(onTheWay, Pose.NEUTRAL);
    }

    void glance(Pose actual) {
        seen = onTheWay[oldest];
        onTheWay[oldest] = actual;
        oldest = (oldest + 1) % onTheWay.length;
        stillSeconds += glanceSeconds;
        for (Joint joint : JOINTS) {
            if (Math.abs(seen.position(joint) - stillAt.position(joint)) > LEAST_MOVEMENT) {
                stillAt = seen;
                stillSeconds = 0;
            }
        }
    }

    /** A fresh estimate, with an error of its own each time. */
    double position(Joint joint) {
        return seen.position(joint) + MISJUDGEMENT * random.nextGaussian();
    }

    /** This needs no judgement, since a test shows when a joint is there. A joint on the very edge is not trusted. */
    boolean isOnTarget(Joint joint, Cue.Target target) {
        double error = Math.abs(seen.position(joint) - target.pose().position(joint));
        return error <= 0.98 * target.tolerance().position(joint);
    }

    /** How long nothing has been seen to move. */
    double stillSeconds() {
        return stillSeconds;
    }
}
