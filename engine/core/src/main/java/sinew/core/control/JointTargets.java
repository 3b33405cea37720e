package sinew.core.control;

import java.util.Objects;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;
import sinew.core.signal.Finite;

/** What a controller asks for in one step. It reaches the joints only if the whole step succeeds in time. */
public final class JointTargets implements Prosthesis {
    private final double[] start = new double[Joints.ALL.size()];
    private final double[] wanted = new double[start.length];
    private String grip = Motion.POWER_GRIP;
    private int acted = Prediction.NONE;
    private double speed;
    private double rangesPerSecond;
    private boolean rangesReported;

    /** Starts a step with no wish but to stay. */
    public void begin(Joints joints, int predicted) {
        joints.copyTo(start);
        joints.copyTo(wanted);
        grip = joints.grip();
        acted = predicted;
        speed = 1;
        rangesReported = false;
    }

    /** The label that the controller acted on, or {@link Prediction#NONE}. */
    public int acted() {
        return acted;
    }

    public double speed() {
        return speed;
    }

    public boolean finite() {
        return Finite.all(wanted) && Double.isFinite(speed) && Double.isFinite(rangesPerSecond());
    }

    /** The speed that the controller says it asked for. */
    double rangesPerSecond() {
        return Math.max(0, rangesReported ? rangesPerSecond : Math.min(1, speed));
    }

    double wanted(int joint) {
        return wanted[joint];
    }

    @Override
    public double position(Joint joint) {
        return start[joint.ordinal()];
    }

    @Override
    public void moveTo(Joint joint, double position) {
        wanted[joint.ordinal()] = position;
    }

    @Override
    public String grip() {
        return grip;
    }

    @Override
    public void selectGrip(String selected) {
        grip = Objects.requireNonNull(selected, "the grip is null");
    }

    @Override
    public void report(int label, double reportedSpeed) {
        acted = label;
        speed = reportedSpeed;
    }

    @Override
    public void reportRangesPerSecond(double reported) {
        rangesPerSecond = reported;
        rangesReported = true;
    }
}
