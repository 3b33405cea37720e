package sinew.core.calibration;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sinew.api.BadInputException;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.api.Numbers;

/**
 * How the control is fitted to the wearer, apart from what is learnt. Immutable.
 *
 * @param motions the name of the motion that a label is mapped to
 */
public record Adjustments(Map<String, String> motions, Map<String, Double> gains, Map<Joint, Limit> limits) {
    public static final Adjustments PLAIN = new Adjustments(Map.of(), Map.of(), Map.of());

    /** Maps a label to nothing, whatever its name means. */
    public static final String NO_MOTION = "none";

    private static final int LARGEST_GAIN = 100;

    /**
     * The range of a joint, and its top speed.
     *
     * @param speed in full ranges a second
     */
    public record Limit(double min, double max, double speed) {
        /** The full range in half a second. */
        public static final double TOP_SPEED = 2;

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
        if (!motion.equals(NO_MOTION) && Motion.named(motion).isEmpty()) {
            throw new BadInputException("there is no motion '" + motion + "'; choose from "
                    + String.join(", ", Motion.names()) + ", " + NO_MOTION + ", or join several with +");
        }
        return new Adjustments(plus(motions, label, motion), gains, limits);
    }

    public Adjustments withGain(String label, double gain) {
        if (!(gain >= 0 && gain <= LARGEST_GAIN)) {
            throw new BadInputException("a gain must be from 0 to " + LARGEST_GAIN + ", not " + Numbers.plain(gain));
        }
        return new Adjustments(motions, plus(gains, label, gain), limits);
    }

    public Adjustments withLimit(Joint joint, Limit limit) {
        return new Adjustments(motions, gains, plus(limits, joint, limit));
    }

    public Motion motion(String label) {
        return Motion.named(motions.getOrDefault(label, label)).orElse(Motion.NONE);
    }

    public boolean isRest(String label) {
        return motions.getOrDefault(label, label).equalsIgnoreCase(Motion.REST);
    }

    /** The first of these labels that means rest. */
    public Optional<String> restAmong(List<String> labels) {
        return labels.stream().filter(this::isRest).findFirst();
    }

    public double gain(String label) {
        return gains.getOrDefault(label, 1.0);
    }

    public Limit limit(Joint joint) {
        return limits.getOrDefault(joint, Limit.WIDEST);
    }

    private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> more = new TreeMap<>(map);
        more.put(key, value);
        return more;
    }
}
