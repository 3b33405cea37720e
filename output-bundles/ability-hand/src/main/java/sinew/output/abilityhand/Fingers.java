package sinew.output.abilityhand;

import java.util.List;

/**
 * The angles to command, from the moment that Sinew takes the hand over.
 *
 * <p>The hand is rarely in the exact shape of a grip, and may be holding something. So each change of the closure takes
 * every motor the same share of its way from where it is to the open or the closed grip. Nothing moves until the wearer
 * asks, and every finger lets go as soon as they do. A motor that has a joint of its own follows that instead.
 */
final class Fingers {
    /** The whole range in half a second. */
    static final double DEGREES_PER_SECOND = 200;

    /** The ids of the joints that drive single motors, in the motors' order. */
    static final List<String> JOINTS = List.of("index", "middle", "ring", "little", "thumb", "opposition");

    private static final double RANGE = 100;
    private static final int ROTATOR = 5;

    private static final double NOISE = 0.5;

    /** A motor whose command the squeeze has held back for this long has met something, be it hard or soft. */
    private static final double PRESSING_SECONDS = 0.1;

    // All angles here rise as the hand closes, the rotator's too.
    private final double[] goal = new double[Requests.MOTORS];
    private final double[] command = new double[goal.length];
    private final double[] reached = new double[goal.length];
    private final double[] assumed = new double[goal.length];
    private final double[] pressingFor = new double[goal.length];
    private final double[] wire = new double[goal.length];
    /** Where each motor's own joint is; NaN for a motor that has none. */
    private final double[] own;

    private final double squeeze;
    private Grip grip;
    private double closure;

    /** Fingers that stand at these angles, which the joints know as that closure and those positions. */
    Fingers(double[] measured, Grip grip, double closure, double[] own, double squeeze) {
        this.own = own.clone();
        for (int motor = 0; motor < goal.length; motor++) {
            goal[motor] =
                    command[motor] = reached[motor] = assumed[motor] = clamp(closing(motor, measured[motor]), 0, RANGE);
        }
        this.grip = grip;
        this.closure = closure;
        this.squeeze = squeeze;
    }

    /** Goes on pressing with each motor that was pressing before a brief silence, and has not moved since. */
    void keepPressing(Fingers before) {
        for (int motor = 0; motor < goal.length; motor++) {
            boolean unmoved = Math.abs(reached[motor] - before.reached[motor]) < 2 * NOISE;
            if (unmoved && before.pressingFor[motor] >= PRESSING_SECONDS) {
                goal[motor] = command[motor] = Math.max(reached[motor], before.command[motor]);
            }
        }
    }

    /** From 0 to 1. It is less than was asked for once an object has stopped a finger. */
    double closure() {
        return closure;
    }

    /** From 0 to 1 for each motor that has a joint, and NaN for the others. Likewise less once it has been stopped. */
    double[] own() {
        return own.clone();
    }

    /** The position of a motor's joint at that angle. */
    static double position(int motor, double degrees) {
        return clamp(closing(motor, degrees) / RANGE, 0, 1);
    }

    void aim(Grip wanted, double next, double[] joints) {
        for (int motor = 0; motor < goal.length; motor++) {
            double closed = closing(motor, wanted.closed(motor));
            if (!Double.isNaN(own[motor])) aimAlone(motor, joints[motor]);
            else if (wanted != grip) goal[motor] = next * closed;
            else if (next > closure) goal[motor] += (closed - goal[motor]) * (next - closure) / (1 - closure);
            else if (next < closure) goal[motor] = Math.min(goal[motor], command[motor]) * next / closure;
        }
        grip = wanted;
        closure = next;
    }

    private void aimAlone(int motor, double next) {
        if (Double.isNaN(next)) return;
        if (next > own[motor]) goal[motor] = Math.max(goal[motor], next * RANGE);
        else if (next < own[motor]) goal[motor] = Math.min(goal[motor], command[motor]) * next / own[motor];
        own[motor] = next;
    }

    /**
     * Moves as far towards the goal as that time and the squeeze allow, and returns the angles in an array that is reused.
     *
     * @param fresh false if the hand has not said anew where it is, so that it cannot be told to have stopped
     */
    double[] advance(double seconds, double[] measured, boolean fresh) {
        double reach = DEGREES_PER_SECOND * seconds;
        boolean stopped = false;
        for (int motor = 0; motor < command.length; motor++) {
            // Unheard, a finger may have followed every command to open.
            double at = fresh ? closing(motor, measured[motor]) : Math.min(assumed[motor], command[motor]);
            assumed[motor] = at;
            // A finger that is forced open does not take the command with it.
            double furthest = Math.max(command[motor], at + squeeze);
            if (fresh) {
                boolean pressing = Math.min(goal[motor], command[motor] + reach) > furthest - NOISE;
                pressingFor[motor] = pressing ? pressingFor[motor] + seconds : 0;
                reached[motor] = at;
            }
            if (goal[motor] > furthest && pressingFor[motor] >= PRESSING_SECONDS) {
                goal[motor] = furthest;
                stopped = true;
                own[motor] = Math.min(own[motor], furthest / RANGE);
            }
            command[motor] = clamp(Math.min(goal[motor], furthest), command[motor] - reach, command[motor] + reach);
            wire[motor] = closing(motor, command[motor]) + 0.0;
        }
        if (stopped) closure = Math.min(closure, grip.closure(goal));
        return wire;
    }

    private static double closing(int motor, double degrees) {
        return motor == ROTATOR ? -degrees : degrees;
    }

    static double clamp(double value, double lowest, double highest) {
        return Math.max(lowest, Math.min(highest, value));
    }
}
