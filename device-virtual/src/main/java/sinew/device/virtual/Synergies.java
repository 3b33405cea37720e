package sinew.device.virtual;

import java.util.Locale;
import java.util.SplittableRandom;
import sinew.api.Joint;
import sinew.api.Motion;

/**
 * How hard each muscle works in a gesture, from 0 to about 1. The muscles are numbered around the arm. The even ones
 * move a joint, opposite their antagonist; the odd ones lie between them and shape the grips.
 */
final class Synergies {
    static final int MUSCLES = 12;

    private static final int CLOSER = 6;
    private static final int EXTENSOR = 2;
    private static final int SUPINATOR = 10;
    private static final double NEIGHBOUR_SHARE = 0.12;
    private static final double ANTAGONIST_SHARE = 0.04;
    private static final double CLOSING_IN_A_GRIP = 0.55;
    private static final int MUSCLES_IN_AN_UNKNOWN_GESTURE = 4;

    private Synergies() {}

    /** Any label has a pattern, which depends on its text alone. Parts joined by {@code +} add up. */
    static double[] of(String label) {
        double[] pattern = new double[MUSCLES];
        for (String part : label.split("\\+", -1)) {
            Motion.named(part).ifPresentOrElse(motion -> add(motion, pattern), () -> invent(part, pattern));
        }
        return pattern;
    }

    private static void add(Motion motion, double[] pattern) {
        int shaper = switch (motion.grip()) {
            case "pinch" -> 3;
            case "lateral" -> 9;
            case "point" -> 1;
            case "tripod" -> 11;
            default -> -1;
        };
        if (shaper >= 0) pattern[shaper] += 0.8;
        for (Joint joint : Joint.values()) {
            add(joint, motion.direction(joint) * (shaper >= 0 ? CLOSING_IN_A_GRIP : 1), pattern);
        }
    }

    /** Adds an effort on one joint; a positive one moves it towards 1. */
    private static void add(Joint joint, double effort, double[] pattern) {
        int raiser = joint == Joint.HAND ? CLOSER : joint == Joint.FLEXION ? EXTENSOR : SUPINATOR;
        int mover = effort > 0 ? raiser : opposite(raiser);
        double size = Math.abs(effort);
        pattern[mover] += size;
        pattern[around(mover, 1)] += size * NEIGHBOUR_SHARE;
        pattern[around(mover, -1)] += size * NEIGHBOUR_SHARE;
        pattern[opposite(mover)] += size * ANTAGONIST_SHARE;
    }

    static int opposite(int muscle) {
        return around(muscle, MUSCLES / 2);
    }

    private static int around(int muscle, int steps) {
        return Math.floorMod(muscle + steps, MUSCLES);
    }

    private static void invent(String label, double[] pattern) {
        int hash = label.strip().toLowerCase(Locale.ROOT).hashCode();
        var random = new SplittableRandom(hash);
        // Labels that count up (1, 2, 3 or g1, g2, g3) have consecutive hashes, and so never share a main muscle.
        int main = Math.floorMod(5L * hash, MUSCLES);
        pattern[main] += random.nextDouble(0.8, 1.2);
        for (int i = 1; i < MUSCLES_IN_AN_UNKNOWN_GESTURE; i++) {
            pattern[around(main, random.nextInt(2, MUSCLES - 1))] += random.nextDouble(0.2, 0.6);
        }
    }
}
