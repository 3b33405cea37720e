package sinew.core.control;

import java.util.Objects;
import sinew.api.Axis;
import sinew.api.Joint;
import sinew.api.Limb;
import sinew.api.Motion;
import sinew.api.Touch;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;

/** What a controller asks for in one step. It reaches the joints only if the whole step succeeds in time. */
public final class JointTargets implements Prosthesis {
    private final double[] start = new double[Limb.MOST_JOINTS];
    private final double[] wanted = new double[start.length];
    private Limb limb = Limb.DEFAULT;
    private Touch touch = Touch.NONE;

    /** A bit for each joint that has been asked for a position. */
    private long asked;

    private String grip = Motion.POWER_GRIP;
    private int acted = Prediction.NONE;
    private double speed;
    private double rangesPerSecond;
    private boolean rangesReported;

    /** Starts a step with no wish but to stay. */
    public void begin(Joints joints, int predicted) {
        joints.copyTo(start);
        joints.copyTo(wanted);
        asked = 0;
        limb = joints.limb();
        touch = joints.touch();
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
        for (long left = asked; left != 0; left &= left - 1) {
            if (!Double.isFinite(wanted[Long.numberOfTrailingZeros(left)])) return false;
        }
        return Double.isFinite(speed) && Double.isFinite(rangesPerSecond());
    }

    /** The speed that the controller says it asked for. */
    double rangesPerSecond() {
        return Math.max(0, rangesReported ? rangesPerSecond : Math.min(1, speed));
    }

    long asked() {
        return asked;
    }

    double start(int joint) {
        return start[joint];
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
        ask(joint.ordinal(), position);
    }

    @Override
    public double position(Axis axis) {
        return start[indexOf(axis)];
    }

    @Override
    public void moveTo(Axis axis, double position) {
        ask(indexOf(axis), position);
    }

    private void ask(int joint, double position) {
        wanted[joint] = position;
        asked |= 1L << joint;
    }

    /** A joint of another limb would move whichever has its place in this one. */
    private int indexOf(Axis axis) {
        int index = axis.index();
        if (index < limb.axes().size() && limb.axes().get(index).id().equals(axis.id())) return index;
        throw new IllegalArgumentException(axis.id() + " is not a joint of the prosthesis '" + limb + "'");
    }

    @Override
    public Limb limb() {
        return limb;
    }

    @Override
    public Touch touch() {
        return touch;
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
