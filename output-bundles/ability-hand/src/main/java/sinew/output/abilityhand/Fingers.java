package sinew.output.abilityhand;

/**
 * The angles to command, from the moment that Sinew takes the hand over.
 *
 * <p>The hand is rarely found in the exact shape of a grip, and may be holding something. So its path from open to
 * closed is bent to pass through the shape it was found in, and nothing moves until the wearer asks. The bend is
 * forgotten when the hand reaches either end or changes grip.
 */
final class Fingers {
    /** The whole range in half a second. */
    static final double DEGREES_PER_SECOND = 200;

    private static final double RANGE = 100;
    private static final int ROTATOR = 5;

    /** A closure this near the one found is noise in the read-back, not a wish to move. */
    private static final double STILL = 0.01;

    private final double[] found = new double[Requests.MOTORS];
    private final double[] goal;
    private final double[] command;
    private final Grip foundGrip;
    private final double foundClosure;
    private boolean bent = true;

    Fingers(double[] measured, Grip grip) {
        for (int motor = 0; motor < found.length; motor++) {
            double lowest = motor == ROTATOR ? -RANGE : 0;
            found[motor] = clamp(measured[motor], lowest, lowest + RANGE);
        }
        goal = found.clone();
        command = found.clone();
        foundGrip = grip;
        foundClosure = grip.closure(found);
    }

    /** Sets the goal, for a closure from 0 to 1. */
    void aim(Grip grip, double closure) {
        boolean still = Math.abs(closure - foundClosure) < STILL;
        if (grip != foundGrip || (!still && (closure <= 0 || closure >= 1))) bent = false;
        for (int motor = 0; motor < goal.length; motor++) {
            double closed = grip.closed(motor);
            if (!bent) goal[motor] = closure * closed;
            else if (still) goal[motor] = found[motor];
            else if (closure < foundClosure) goal[motor] = found[motor] * closure / foundClosure;
            else goal[motor] = closed + (found[motor] - closed) * (1 - closure) / (1 - foundClosure);
        }
    }

    /** Moves as far towards the goal as that time allows, and returns the angles in an array that is reused. */
    double[] advance(double seconds) {
        double reach = DEGREES_PER_SECOND * seconds;
        for (int motor = 0; motor < command.length; motor++) {
            command[motor] = clamp(goal[motor], command[motor] - reach, command[motor] + reach);
        }
        return command;
    }

    static double clamp(double value, double lowest, double highest) {
        return Math.max(lowest, Math.min(highest, value));
    }
}
