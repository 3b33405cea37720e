package sinew.testkit;

import sinew.api.Axis;
import sinew.api.Joint;
import sinew.api.Limb;
import sinew.api.Motion;
import sinew.api.Pose;
import sinew.api.Positions;
import sinew.api.Touch;
import sinew.api.Window;
import sinew.api.controller.Controller;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;

/**
 * Joints that go where they are asked, from 0 to 1 and with no speed limit, for testing a controller. A position that
 * is not finite, an unknown grip or a speed outside 0 to 1 is an {@link IllegalArgumentException}.
 */
public final class FakeProsthesis implements Prosthesis {
    private final double[] positions;
    private final double[] asked;
    private final double[] lowest;
    private final double[] highest;
    private final Limb limb;
    private Touch touch = Touch.NONE;
    private String grip = Motion.POWER_GRIP;
    private int reportedLabel = Prediction.NONE;
    private double reportedSpeed;

    /** Starts at {@link Pose#NEUTRAL}. */
    public FakeProsthesis() {
        this(Pose.NEUTRAL);
    }

    public FakeProsthesis(Pose start) {
        this(Positions.of(start));
    }

    /** Any prosthesis, such as {@code limb.neutral()}. Its fingers do not go with the hand, as Sinew's do. */
    public FakeProsthesis(Positions start) {
        limb = start.limb();
        positions = limb.axes().stream().mapToDouble(start::position).toArray();
        asked = positions.clone();
        lowest = limb.axes().stream().mapToDouble(Axis::min).toArray();
        highest = limb.axes().stream().mapToDouble(Axis::max).toArray();
    }

    /** Sets what the touch sensors read from now on. */
    public void feel(Touch next) {
        touch = next;
    }

    /** Narrows a joint's range, as the shell's {@code limit} does, and brings the joint within it. */
    public void limit(Joint joint, double min, double max) {
        if (!(0 <= min && min <= max && max <= 1))
            throw new IllegalArgumentException(min + " to " + max + " is no range within 0 to 1");
        lowest[joint.ordinal()] = min;
        highest[joint.ordinal()] = max;
        moveTo(joint, position(joint));
        positions[joint.ordinal()] = asked[joint.ordinal()];
    }

    /** Runs one step of the controller, and then moves the joints. */
    public void step(Controller controller, Prediction prediction, Window window) {
        report(prediction.label(), 1);
        controller.step(prediction, window, this);
        System.arraycopy(asked, 0, positions, 0, asked.length);
    }

    /** Where the last step left the joints. */
    public Pose pose() {
        return new Pose(position(Joint.HAND), position(Joint.FLEXION), position(Joint.ROTATION));
    }

    /** The label that the last step acted on. */
    public int reportedLabel() {
        return reportedLabel;
    }

    /** The speed that the last step chose. */
    public double reportedSpeed() {
        return reportedSpeed;
    }

    @Override
    public double position(Joint joint) {
        return positions[joint.ordinal()];
    }

    @Override
    public void moveTo(Joint joint, double position) {
        moveTo(limb.axes().get(joint.ordinal()), position);
    }

    @Override
    public double position(Axis axis) {
        return positions[axis.index()];
    }

    @Override
    public void moveTo(Axis axis, double position) {
        if (!Double.isFinite(position))
            throw new IllegalArgumentException(
                    (axis.further() ? axis.id() : axis.joint()) + " was asked to go to " + position);
        asked[axis.index()] = Math.max(lowest[axis.index()], Math.min(highest[axis.index()], position));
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
    public void selectGrip(String grip) {
        if (!limb.grips().contains(grip)) throw new IllegalArgumentException(grip + " is not among " + limb.grips());
        this.grip = grip;
    }

    @Override
    public void report(int label, double speed) {
        if (!(speed >= 0 && speed <= 1)) throw new IllegalArgumentException("a speed of " + speed + " was reported");
        reportedLabel = label;
        reportedSpeed = speed;
    }
}
