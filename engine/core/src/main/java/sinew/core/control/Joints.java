package sinew.core.control;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Motion;
import sinew.api.Positions;
import sinew.api.Touch;
import sinew.core.calibration.Adjustments.Limit;

/** Where the prosthesis is, and what it feels. It outlives every controller, and no controller can move it past its limits. */
public final class Joints {
    private final double[] positions = new double[Limb.MOST_JOINTS];

    /** Where the joints of other prostheses were left, so that going back to one moves nothing. */
    private final Map<String, Double> absent = new HashMap<>();

    private final Set<String> knownFingers = new HashSet<>();
    private Map<String, Double> parked = Map.of();

    /** True if the hand has taken them along since their positions were last known. */
    private boolean absentFingersMoved;

    private final boolean pulledIntoRange;
    private boolean attached;
    private Limb limb = Limb.DEFAULT;
    private int count = limb.axes().size();
    private String grip = Motion.POWER_GRIP;
    private Touch touch = Touch.NONE;

    public Joints() {
        this(false);
    }

    /** Joints as release 0.1.0 moved them, for its recordings: one outside its range went into it, asked or not. */
    public static Joints pulledIntoRange() {
        return new Joints(true);
    }

    private Joints(boolean pulledIntoRange) {
        this.pulledIntoRange = pulledIntoRange;
        for (Axis axis : limb.axes()) positions[axis.index()] = axis.neutral();
    }

    /**
     * Becomes that prosthesis. Joints keep their positions by their ids, and new ones start at neutral. A new finger starts
     * where the hand has it in its grip, so that nothing is let go.
     */
    public void attach(Limb next) {
        if (attached && next.equals(limb)) {
            // The next comparison is then one of identity.
            limb = next;
            return;
        }
        next.fingers().forEach(finger -> knownFingers.add(finger.id()));
        if (absentFingersMoved) absent.keySet().removeAll(knownFingers);
        absentFingersMoved = false;
        if (attached) absent.putAll(positions().byId());
        attached = true;
        for (Axis axis : next.axes()) {
            // The hand comes first, and so has its position by the time of the fingers.
            double unknown = next.fingers().contains(axis) ? inTheGrip(next, axis) : axis.neutral();
            positions[axis.index()] = Objects.requireNonNullElse(absent.remove(axis.id()), unknown);
        }
        limb = next;
        count = next.axes().size();
        park();
    }

    private void park() {
        Map<String, Double> lasting = new TreeMap<>(absent);
        lasting.keySet().removeAll(knownFingers);
        parked = Collections.unmodifiableMap(lasting);
    }

    /** Where the joints of other prostheses were left, without their fingers, which go with the hand. The map never changes. */
    public Map<String, Double> parked() {
        return parked;
    }

    /** Takes over positions that the hand already has, by the ids of their joints. */
    public void place(Map<String, Double> known, String inGrip) {
        known.forEach(this::place);
        grip = inGrip;
    }

    public void place(String id, double position) {
        if (!Double.isFinite(position)) return;
        for (int j = 0; attached && j < count; j++) {
            if (!limb.axes().get(j).id().equals(id)) continue;
            positions[j] = clamp(position, 0, 1);
            return;
        }
        absent.put(id, clamp(position, 0, 1));
        absentFingersMoved = false;
        if (!knownFingers.contains(id)) park();
    }

    public void feel(Touch next) {
        touch = next;
    }

    /**
     * Moves towards the targets, as far as range and speed allow in that time. Fingers that were asked nothing go with
     * the hand.
     */
    void move(JointTargets targets, Limit[] limits, double seconds) {
        double before = positions[0];
        for (long asked = pulledIntoRange ? -1L >>> -count : targets.asked(); asked != 0; asked &= asked - 1) {
            int j = Long.numberOfTrailingZeros(asked);
            move(j, targets.wanted(j), limits[j], seconds);
        }
        grip = targets.grip();
        absentFingersMoved |= positions[0] != before;
        if ((targets.asked() & 1) == 0 || targets.wanted(0) == before) return;
        double refused = Math.min(before - targets.wanted(0), limits[0].speed() * seconds);
        List<Axis> fingers = limb.fingers();
        for (int i = 0; i < fingers.size(); i++) {
            Axis finger = fingers.get(i);
            int j = finger.index();
            if ((targets.asked() >> j & 1) != 0) continue;
            if (positions[0] != before) move(j, withTheHand(finger, before), limits[j], seconds);
            else if (refused > 0) move(j, released(finger, refused), limits[j], seconds);
        }
    }

    /** A joint outside its range may only near it. */
    private void move(int j, double wanted, Limit limit, double seconds) {
        double lowest = pulledIntoRange ? limit.min() : Math.min(limit.min(), positions[j]);
        double highest = pulledIntoRange ? limit.max() : Math.max(limit.max(), positions[j]);
        double reach = limit.speed() * seconds;
        positions[j] = clamp(clamp(wanted, lowest, highest), positions[j] - reach, positions[j] + reach);
    }

    /** The same share of its way, to the grip or to neutral, as the hand has just gone of its own. */
    private double withTheHand(Axis finger, double before) {
        double hand = positions[0];
        double position = positions[finger.index()];
        if (hand < before) return position + (finger.neutral() - position) * (before - hand) / before;
        Double closed = limb.shape(grip).get(finger.id());
        return closed == null ? position : position + (closed - position) * (hand - before) / (1 - before);
    }

    /** A hand that can open no further still lets go with a finger that was bent alone, as far as the hand itself is open. */
    private double released(Axis finger, double distance) {
        double open = inTheGrip(limb, finger);
        double position = positions[finger.index()];
        return clamp(
                clamp(open, Math.min(position, finger.neutral()), Math.max(position, finger.neutral())),
                position - distance,
                position + distance);
    }

    private double inTheGrip(Limb of, Axis finger) {
        Double closed = of.shape(grip).get(finger.id());
        return finger.neutral() + (closed == null ? 0 : positions[0] * (closed - finger.neutral()));
    }

    public Limb limb() {
        return limb;
    }

    double position(int index) {
        return positions[index];
    }

    public Positions positions() {
        return new Positions(limb, positions);
    }

    public String grip() {
        return grip;
    }

    public Touch touch() {
        return touch;
    }

    /** Writes a position for each joint. */
    public void copyTo(double[] out) {
        System.arraycopy(positions, 0, out, 0, count);
    }

    private static double clamp(double value, double lowest, double highest) {
        return Math.max(lowest, Math.min(highest, value));
    }
}
