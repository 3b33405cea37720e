package sinew.api;

import java.util.List;

/** What a gesture asks of every joint of a {@link Limb}. A {@link Motion} knows only the first three. Immutable. */
public final class LimbMotion {
    public static final LimbMotion NONE = of(Motion.NONE);

    private final int[] directions;
    private final List<Axis> axes;
    private final String grip;

    LimbMotion(Limb limb, int[] directions, String grip) {
        this.directions = directions;
        this.grip = grip;
        axes = List.copyOf(limb.axes().stream()
                .filter(axis -> directions[axis.index()] != 0)
                .toList());
    }

    public static LimbMotion of(Motion motion) {
        return new LimbMotion(
                Limb.DEFAULT, new int[] {motion.hand(), motion.flexion(), motion.rotation()}, motion.grip());
    }

    /** -1, 0 or 1. */
    public int direction(Axis axis) {
        return axis.index() < directions.length ? directions[axis.index()] : 0;
    }

    /** The joints that it moves. */
    public List<Axis> axes() {
        return axes;
    }

    public boolean moves() {
        return !axes.isEmpty();
    }

    /** The grip to close in; empty to keep the present one. */
    public String grip() {
        return grip;
    }

    /** What it asks of the first three joints. */
    public Motion basic() {
        return new Motion(directions[0], directions[1], directions[2], grip);
    }
}
