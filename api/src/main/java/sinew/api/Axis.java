package sinew.api;

import java.util.List;

/**
 * One joint of a {@link Limb}. It runs from 0 to 1.
 *
 * @param index its place among the limb's joints
 * @param towards0 the name of the motion that lowers it
 * @param towards1 the name of the motion that raises it
 * @param neutral where it starts
 * @param min the least that the prosthesis allows; a wearer's limits lie within these
 * @param speed its top speed, in ranges a second
 */
public record Axis(
        int index, String id, String towards0, String towards1, double neutral, double min, double max, double speed) {
    /** The full range in half a second. */
    public static final double TOP_SPEED = 2;

    public static final Axis HAND = of(0, "hand", "open", "close", 0);
    public static final Axis FLEXION = of(1, "flexion", "flex", "extend", 0.5);
    public static final Axis ROTATION = of(2, "rotation", "pronate", "supinate", 0.5);

    private static final List<Joint> JOINTS = List.of(Joint.values());

    /** A joint with the full range and speed. */
    public static Axis of(int index, String id, String towards0, String towards1, double neutral) {
        return new Axis(index, id, towards0, towards1, neutral, 0, 1, TOP_SPEED);
    }

    /** True unless it is one of the three that every prosthesis has. */
    public boolean further() {
        return index >= JOINTS.size();
    }

    /** The same joint, for one that is not {@link #further}. */
    public Joint joint() {
        if (further()) throw new IllegalArgumentException(id + " is not among " + JOINTS);
        return JOINTS.get(index);
    }

    /** The name of the motion in that direction, -1 or 1. */
    public String motion(int direction) {
        return direction > 0 ? towards1 : towards0;
    }
}
