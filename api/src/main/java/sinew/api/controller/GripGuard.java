package sinew.api.controller;

import java.nio.DoubleBuffer;
import sinew.api.Axis;
import sinew.api.Joint;
import sinew.api.LimbMotion;
import sinew.api.Motion;

/**
 * Moves the hand joint for a controller, and changes grip only while the hand is open. A change of grip rearranges the
 * fingers, which would drop what they hold; so a hand that is partly closed goes on closing in the grip that it has.
 */
public final class GripGuard {
    private static final double NEARLY_OPEN = 0.1;
    private static final double HALF_CLOSED = 0.5;

    /** Above 0 once opening has stopped short, at a limit set for the wearer. */
    private double widest;

    private double openedFrom = Double.NaN;

    /**
     * Asks for a position of the hand.
     *
     * @param grip the grip wanted; empty to keep the present one
     */
    public void moveHand(Prosthesis prosthesis, double target, String grip) {
        double position = prosthesis.position(Joint.HAND);
        if (position == openedFrom && position < HALF_CLOSED) widest = position;
        widest = Math.min(widest, position);
        openedFrom = target < position ? position : Double.NaN;
        if (!grip.isEmpty() && position <= widest + NEARLY_OPEN && !grip.equals(prosthesis.grip())) {
            prosthesis.selectGrip(grip);
        }
        prosthesis.moveTo(Joint.HAND, target);
    }

    /** Moves each joint of a motion by that share of its range, and the hand by way of {@link #moveHand}. */
    public void move(Prosthesis prosthesis, Motion motion, double distance) {
        if (motion.hand() != 0) moveHand(prosthesis, target(prosthesis, Joint.HAND, motion, distance), motion.grip());
        if (motion.flexion() != 0) {
            prosthesis.moveTo(Joint.FLEXION, target(prosthesis, Joint.FLEXION, motion, distance));
        }
        if (motion.rotation() != 0) {
            prosthesis.moveTo(Joint.ROTATION, target(prosthesis, Joint.ROTATION, motion, distance));
        }
    }

    /** Likewise, for every joint of the limb. */
    public void move(Prosthesis prosthesis, LimbMotion motion, double distance) {
        for (int i = 0; i < motion.axes().size(); i++) {
            Axis axis = motion.axes().get(i);
            moveBy(prosthesis, axis, motion.direction(axis) * distance, motion.grip());
        }
    }

    /**
     * Moves one joint by that share of its range, up or down. Opening the hand also lets go with fingers that were bent
     * one by one.
     *
     * @param grip the grip wanted, if the joint is the hand; empty to keep the present one
     */
    public void moveBy(Prosthesis prosthesis, Axis axis, double change, String grip) {
        double target = Math.min(1, prosthesis.position(axis) + change);
        if (axis.index() != Axis.HAND.index()) prosthesis.moveTo(axis, Math.max(0, target));
        // Asked past its stop, an open hand still opens its fingers.
        else moveHand(prosthesis, prosthesis.limb().fingers().isEmpty() ? Math.max(0, target) : target, grip);
    }

    private static double target(Prosthesis prosthesis, Joint joint, Motion motion, double distance) {
        return Math.max(0, Math.min(1, prosthesis.position(joint) + motion.direction(joint) * distance));
    }

    /** Call it after a hold, in which the hand stood still for another reason than its limit. */
    public void reset() {
        openedFrom = Double.NaN;
    }

    /** Call it from {@link Controller#saveMemory}. */
    public void saveMemory(DoubleBuffer out) {
        out.put(widest);
    }

    /** Call it from {@link Controller#restoreMemory}. */
    public void restoreMemory(DoubleBuffer in) {
        widest = in.get();
    }
}
