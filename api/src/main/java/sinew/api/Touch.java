package sinew.api;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a hand's touch sensors read at one moment, each from 0 to 1. Immutable; reading it does not allocate. */
public final class Touch {
    /** No sensors. */
    public static final Touch NONE = new Touch(List.of());

    /** A reading above this is taken for contact. */
    public static final double CONTACT = 0.15;

    private final List<String> sensors;
    private final double[] values;

    /**
     * Copies a value for each sensor. One that is not a number counts as 0.
     *
     * @param sensors their names, each beginning with its finger's, such as {@code index_1}
     */
    public Touch(List<String> sensors, double... values) {
        if (sensors.size() != values.length) throw new IllegalArgumentException("each sensor needs one value");
        this.sensors = List.copyOf(sensors);
        this.values = Arrays.stream(values)
                .map(value -> value > 0 ? Math.min(1, value) : 0)
                .toArray();
    }

    public List<String> sensors() {
        return sensors;
    }

    public double value(int sensor) {
        return values[sensor];
    }

    /** The highest reading of the sensors whose names begin so, such as {@code thumb}; 0 if there are none. */
    public double strongest(String finger) {
        double strongest = 0;
        for (int i = 0; i < values.length; i++) {
            if (sensors.get(i).startsWith(finger)) strongest = Math.max(strongest, values[i]);
        }
        return strongest;
    }

    /** The highest reading of all. */
    public double strongest() {
        return strongest("");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Touch touch && sensors.equals(touch.sensors) && Arrays.equals(values, touch.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return sensors + " " + Arrays.toString(values);
    }
}
