package sinew.core.calibration;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.api.LimbMotion;
import sinew.api.Motion;
import sinew.api.Numbers;

/**
 * How the control is fitted to the wearer, apart from what is learnt. Immutable.
 *
 * @param motions the motion that a label is mapped to, or the joint that a continuous target is
 * @param limits by the id of the joint
 */
public record Adjustments(Map<String, String> motions, Map<String, Double> gains, Map<String, Limit> limits) {
    public static final Adjustments PLAIN = new Adjustments(Map.of(), Map.of(), Map.of());

    /** Maps a label to nothing, whatever its name means. */
    public static final String NO_MOTION = "none";

    /** Before a joint's id, it maps a target that falls as the joint rises. */
    public static final String REVERSED = "1-";

    private static final int LARGEST_GAIN = 100;

    /**
     * The range of a joint, and its top speed.
     *
     * @param speed in full ranges a second
     */
    public record Limit(double min, double max, double speed) {
        /** The full range in half a second. */
        public static final double TOP_SPEED = Axis.TOP_SPEED;

        public static final Limit WIDEST = new Limit(0, 1, TOP_SPEED);

        public Limit {
            if (!(0 <= min && min <= max && max <= 1)) {
                throw new BadInputException("a joint's limits must satisfy 0 <= MIN <= MAX <= 1, not "
                        + Numbers.plain(min) + " and " + Numbers.plain(max));
            }
            if (!(speed > 0 && speed <= TOP_SPEED)) {
                throw new BadInputException("a joint's speed must be above 0 and at most " + Numbers.plain(TOP_SPEED)
                        + " full ranges a second, not " + Numbers.plain(speed));
            }
        }
    }

    public Adjustments {
        motions = Collections.unmodifiableMap(new TreeMap<>(motions));
        gains = Collections.unmodifiableMap(new TreeMap<>(gains));
        limits = Collections.unmodifiableMap(new TreeMap<>(limits));
    }

    public Adjustments withMotion(String label, String motion) {
        return new Adjustments(plus(motions, label, motion), gains, limits);
    }

    public Adjustments withGain(String label, double gain) {
        if (!(gain >= 0 && gain <= LARGEST_GAIN)) {
            throw new BadInputException("a gain must be from 0 to " + LARGEST_GAIN + ", not " + Numbers.plain(gain));
        }
        return new Adjustments(motions, plus(gains, label, gain), limits);
    }

    public Adjustments withLimit(Axis joint, Limit limit) {
        return new Adjustments(motions, gains, plus(limits, joint.id(), limit));
    }

    /** What the label is mapped to, or else the label itself. */
    public String meaning(String label) {
        return motions.getOrDefault(label, label);
    }

    /** A motion that this limb does not have moves nothing. */
    public LimbMotion motion(String label, Limb limb) {
        return limb.motion(meaning(label)).orElse(LimbMotion.NONE);
    }

    public boolean isRest(String label) {
        return meaning(label).equalsIgnoreCase(Motion.REST);
    }

    /** True for any label but rest. */
    public boolean isGesture(String label) {
        return !label.isEmpty() && !isRest(label);
    }

    /** The first of these labels that means rest. */
    public Optional<String> restAmong(List<String> labels) {
        return labels.stream().filter(this::isRest).findFirst();
    }

    public double gain(String label) {
        return gains.getOrDefault(label, 1.0);
    }

    /** The wearer's limit, within the joint's own. */
    public Limit limit(Axis joint) {
        Limit set = limits.getOrDefault(joint.id(), Limit.WIDEST);
        return new Limit(within(joint, set.min()), within(joint, set.max()), Math.min(set.speed(), joint.speed()));
    }

    private static double within(Axis joint, double position) {
        return Math.max(joint.min(), Math.min(joint.max(), position));
    }

    private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> more = new TreeMap<>(map);
        more.put(key, value);
        return more;
    }
}
