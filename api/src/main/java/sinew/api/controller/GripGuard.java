package sinew.api.controller;

import sinew.api.Joint;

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

    /** Call it after a hold, in which the hand stood still for another reason than its limit. */
    public void reset() {
        openedFrom = Double.NaN;
    }
}
