package sinew.device.virtual;

import java.util.Arrays;
import java.util.SplittableRandom;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Positions;

/** The prosthesis as the wearer perceives it: late, and not exactly. */
final class PerceivedPose {
    static final double REACTION_SECONDS = 0.2;

    private static final double MISJUDGEMENT = 0.008;
    private static final double LEAST_MOVEMENT = 0.005;

    private final double glanceSeconds;
    private final SplittableRandom random;
    private final Positions[] onTheWay;
    private int oldest;
    private Positions seen = Limb.DEFAULT.neutral();
    private Positions stillAt = Limb.DEFAULT.neutral();
    private double stillSeconds;

    PerceivedPose(double glanceSeconds, SplittableRandom random) {
        this.glanceSeconds = glanceSeconds;
        this.random = random;
        onTheWay = new Positions[(int) Math.max(1, Math.round(REACTION_SECONDS / glanceSeconds))];
        Arrays.fill(onTheWay, Limb.DEFAULT.neutral());
    }

    void glance(Positions actual) {
        seen = onTheWay[oldest];
        onTheWay[oldest] = actual;
        oldest = (oldest + 1) % onTheWay.length;
        stillSeconds += glanceSeconds;
        for (int j = 0; j < seen.limb().axes().size(); j++) {
            Axis joint = seen.limb().axes().get(j);
            if (Math.abs(seen.position(joint) - at(stillAt, joint)) > LEAST_MOVEMENT) {
                stillAt = seen;
                stillSeconds = 0;
            }
        }
    }

    /** Just after a change of prosthesis, the wearer has not seen its joints yet. */
    private static double at(Positions positions, Axis joint) {
        return joint.index() < positions.limb().axes().size() ? positions.position(joint) : joint.neutral();
    }

    /** A fresh estimate, with an error of its own each time. */
    double position(Axis joint) {
        return at(seen, joint) + MISJUDGEMENT * random.nextGaussian();
    }

    /** This needs no judgement, since a test shows when a joint is there. A joint on the very edge is not trusted. */
    boolean isOnTarget(Axis joint, Goal target) {
        double error = Math.abs(at(seen, joint) - target.pose().position(joint));
        return error <= 0.98 * target.tolerance().position(joint);
    }

    /** How long nothing has been seen to move. */
    double stillSeconds() {
        return stillSeconds;
    }
}
