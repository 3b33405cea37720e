package sinew.output.abilityhand;

import java.util.List;

/**
 * Where a grip's motors are when fully closed, in degrees. All of them are 0 in the open hand. The angles are Sinew's
 * own choice, and no real hand has shown whether the thumb meets or clears the fingers.
 */
final class Grip {
    // Index, middle, ring, little, thumb flexor, thumb rotator.
    static final Grip POWER = new Grip("power", 100, 100, 100, 100, 70, -70);

    private static final List<Grip> ALL = List.of(
            POWER,
            new Grip("pinch", 60, 0, 0, 0, 55, -75),
            new Grip("lateral", 100, 100, 100, 100, 80, 0),
            new Grip("point", 0, 100, 100, 100, 70, -30),
            new Grip("tripod", 60, 60, 0, 0, 55, -90));
    private static final int FINGERS = 4;

    private final String name;
    private final double[] closed;

    private Grip(String name, double... closed) {
        this.name = name;
        this.closed = closed;
    }

    /** The grip of that name, or this one if the hand has none such. */
    Grip orNamed(String wanted) {
        for (Grip grip : ALL) {
            if (grip.name.equals(wanted)) return grip;
        }
        return this;
    }

    double closed(int motor) {
        return closed[motor];
    }

    /** How far into this grip the four fingers are, from 0 to 1, by least squares. */
    double closure(double[] degrees) {
        double along = 0;
        double whole = 0;
        for (int finger = 0; finger < FINGERS; finger++) {
            along += degrees[finger] * closed(finger);
            whole += closed(finger) * closed(finger);
        }
        return Math.max(0, Math.min(1, along / whole));
    }
}
