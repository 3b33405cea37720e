package sinew.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A value for every joint of a {@link Limb}. A {@link Pose} has only the first three. Immutable. */
public final class Positions {
    private final Limb limb;
    private final double[] values;

    /** Copies the first values, one for each joint. */
    public Positions(Limb limb, double... values) {
        this.limb = limb;
        this.values = Arrays.copyOf(values, limb.axes().size());
    }

    public static Positions of(Limb limb, ToDoubleFunction<Axis> position) {
        return new Positions(limb, limb.axes().stream().mapToDouble(position).toArray());
    }

    public static Positions of(Pose pose) {
        return new Positions(Limb.DEFAULT, pose.hand(), pose.flexion(), pose.rotation());
    }

    public Limb limb() {
        return limb;
    }

    /** The position of one of this limb's joints. */
    public double position(Axis axis) {
        return values[axis.index()];
    }

    /** Empty if the limb has no such joint. */
    public OptionalDouble position(String id) {
        return limb.axis(id).stream().mapToDouble(this::position).findFirst();
    }

    public Pose pose() {
        return new Pose(values[0], values[1], values[2]);
    }

    /** In the order of the joints. */
    public Map<String, Double> byId() {
        Map<String, Double> all = new LinkedHashMap<>();
        limb.axes().forEach(axis -> all.put(axis.id(), position(axis)));
        return all;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Positions positions
                && limb.equals(positions.limb)
                && Arrays.equals(values, positions.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return byId().toString();
    }
}
