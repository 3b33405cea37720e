package sinew.core.donning;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import sinew.api.BadInputException;
import sinew.api.Layout;

/** Tells whether a cue holds a contraction, and the right one, by the wearer's own calibration and so in any unit. */
final class CueCheck {
    /** The quietest class is taken for rest if the loudest is this many times stronger. */
    private static final double REST_RATIO = 5;

    /** Without rest to compare with, a cue needs this share of its calibrated strength. */
    private static final double WEAKEST = 0.3;

    /** A wrong gesture is likelier than a band far from its place, so half a turn must fit this many times better... */
    private static final double HALF_TURN_HANDICAP = 9;

    /** ...and a mirror image this many. */
    private static final double MIRROR_HANDICAP = 5;

    /** A cue is another gesture if that fits it this many times better. */
    private static final double WRONG = 2;

    private CueCheck() {}

    /** Refuses a cue that another of the calibrated gestures explains much better. */
    static void requireGesture(String label, RingPattern cue, Map<String, RingPattern> calibrated, Layout layout) {
        RingPattern asked = Objects.requireNonNull(calibrated.get(label));
        double least = Math.min(
                        asked.misfit(cue, layout, HALF_TURN_HANDICAP),
                        MIRROR_HANDICAP * asked.mirroredMisfit(cue, layout))
                / WRONG;
        String likelier = label;
        for (Map.Entry<String, RingPattern> other : calibrated.entrySet()) {
            double misfit = other.getValue().misfit(cue, layout, HALF_TURN_HANDICAP);
            if (misfit < least) {
                least = misfit;
                likelier = other.getKey();
            }
        }
        if (!likelier.equals(label)) {
            throw new BadInputException(
                    "the cue looks like '" + likelier + "', not '" + label + "': make '" + label
                            + "' and try again. If you did, the band is far from its place: turn it back, or realign with another gesture");
        }
    }

    /** Refuses a cue that is nearer to rest than to its gesture, on a logarithmic scale. */
    static void requireContraction(String label, double level, Map<String, Double> calibrated) {
        if (level > leastContraction(label, calibrated)) return;
        throw new BadInputException("the cue has no contraction in it: it is "
                + Math.round(100 * level / Objects.requireNonNull(calibrated.get(label))) + "% as strong as '" + label
                + "' was in the calibration. Hold the gesture firmly and try again");
    }

    /** The level above which a cue counts as that gesture's contraction. */
    static double leastContraction(String label, Map<String, Double> calibrated) {
        double quietest = Collections.min(calibrated.values());
        double expected = calibrated.getOrDefault(label, quietest);
        boolean knowsRest =
                calibrated.containsKey("rest") || Collections.max(calibrated.values()) > REST_RATIO * quietest;
        if (label.equals("rest") || (knowsRest && expected == quietest)) {
            throw new BadInputException(
                    "'" + label + "' has no contraction in it, so it cannot show where the electrodes lie: use a"
                            + " strong gesture, such as extending the wrist");
        }
        return knowsRest ? Math.sqrt(expected * quietest) : WEAKEST * expected;
    }
}
