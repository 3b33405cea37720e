package sinew.device.virtual;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import sinew.api.Axis;

/**
 * Steering under velocity control: contract for one joint, relax, see where it stops, and go on to the next. One joint
 * at a time suits a classifier as well as a regression. Each nudge teaches how long the next should be.
 */
final class VelocitySteering implements Steering {
    private static final double TIMING_ERROR = 0.04;
    private static final double LONGEST_NUDGE_SECONDS = 2.5;
    private static final double SHORTEST_WATCH_SECONDS = PerceivedPose.REACTION_SECONDS + 0.45;
    private static final double LONGEST_WATCH_SECONDS = 2.5;
    private static final double STILL_SECONDS = 0.3;
    private static final double SHORT_WAY = 0.2;
    private static final double LEAST_SPRING = 0.07;
    private static final double SURE_SPRING = 0.3;
    private static final int NUDGES_REMEMBERED = 3;

    private enum Phase {
        CHOOSING,
        CONTRACTING,
        WATCHING
    }

    private final PerceivedPose perceived;
    private final double glanceSeconds;
    private final SplittableRandom random;

    // What has been learnt: a nudge moves a joint by speed x (its length - slack).
    private double speed = 1;
    private double slack = 0.05;

    private Phase phase = Phase.CHOOSING;
    private double phaseSeconds;
    private Axis joint = Axis.ROTATION;
    private double start;
    private double direction;
    private double distance;
    private double nudgeSeconds;
    private double furthest;
    /** Nudges that sprang back, less those that did not. */
    private int springs;

    VelocitySteering(PerceivedPose perceived, double glanceSeconds, SplittableRandom random) {
        this.perceived = perceived;
        this.glanceSeconds = glanceSeconds;
        this.random = random;
    }

    @Override
    public void begin(Goal target) {
        enter(Phase.CHOOSING);
    }

    @Override
    public boolean steer(Goal target, double[] efforts) {
        phaseSeconds += glanceSeconds;
        double moved = direction * (perceived.position(joint) - start);
        furthest = Math.max(furthest, moved);
        if (phase == Phase.CHOOSING) {
            choose(target);
        } else if (phase == Phase.CONTRACTING) {
            if (phaseSeconds >= nudgeSeconds || moved >= distance) {
                nudgeSeconds = phaseSeconds;
                enter(Phase.WATCHING);
            }
        } else if (hasSettled()) {
            boolean sprangBack =
                    furthest > LEAST_SPRING && furthest - Math.abs(moved) > Math.max(LEAST_SPRING, 0.6 * furthest);
            if (showsPositionControl(sprangBack)) return false;
            if (!sprangBack) learn(moved);
            enter(Phase.CHOOSING);
        }
        Arrays.fill(efforts, 0);
        if (phase == Phase.CONTRACTING) efforts[joint.index()] = direction;
        return true;
    }

    /** Takes the joints in turn, so that one which will not move does not hold up the others. */
    private void choose(Goal target) {
        List<Axis> joints = target.joints();
        for (int i = 1; i <= joints.size(); i++) {
            Axis candidate = joints.get((joint.index() + i) % joints.size());
            if (perceived.isOnTarget(candidate, target)) continue;
            double position = perceived.position(candidate);
            double error = target.pose().position(candidate) - position;
            joint = candidate;
            start = position;
            direction = Math.signum(error);
            distance = Math.abs(error);
            furthest = 0;
            double planned = (slack + distance / speed) * (1 + TIMING_ERROR * random.nextGaussian());
            nudgeSeconds = Math.min(LONGEST_NUDGE_SECONDS, planned);
            enter(Phase.CONTRACTING);
            return;
        }
    }

    /** The burst of a release can undo a nudge too, so a spring counts for little after nudges that stayed. */
    private boolean showsPositionControl(boolean sprangBack) {
        if (sprangBack) springs++;
        else if (furthest > LEAST_SPRING) springs = Math.max(-NUDGES_REMEMBERED, springs - 1);
        boolean convinced = sprangBack && springs >= (furthest > SURE_SPRING ? 1 : 2);
        if (convinced) springs = 0;
        return convinced;
    }

    private boolean hasSettled() {
        return phaseSeconds >= LONGEST_WATCH_SECONDS
                || (phaseSeconds >= SHORTEST_WATCH_SECONDS && perceived.stillSeconds() >= STILL_SECONDS);
    }

    /** A long way shows the speed, and a short one the slack. A joint that met its stop shows neither. */
    private void learn(double moved) {
        double end = start + direction * moved;
        if (moved > LEAST_SPRING && (end < 0.02 || end > 0.98)) return;
        if (distance > SHORT_WAY && moved > LEAST_SPRING) {
            double observed = moved / Math.max(0.1, nudgeSeconds - slack);
            speed = Math.max(0.1, Math.min(3, 0.3 * speed + 0.7 * observed));
        } else {
            double observed = nudgeSeconds - Math.max(0, moved) / speed;
            slack = Math.max(-0.1, Math.min(0.6, slack + Math.min(0.1, 0.5 * (observed - slack))));
        }
    }

    private void enter(Phase next) {
        phase = next;
        phaseSeconds = 0;
    }
}
