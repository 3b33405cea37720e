package sinew.core.donning;

import java.util.Collections;
import java.util.Map;
import sinew.api.BadInputException;

/** Tells whether a cue holds a contraction, by the wearer's own calibration and so in any unit. */
final class CueCheck {
    /** The quietest class is taken for rest if the loudest is this many times stronger. */
    private static final double REST_RATIO = 5;

    /** Without rest to compare with, a cue needs this share of its calibrated strength. */
    private static final double WEAKEST = 0.3;

    private CueCheck() {}

    /** Refuses a cue that is nearer to rest than to its gesture, on a logarithmic scale. */
    static void requireContraction(String label, double level, Map<String, Double> calibrated) {
        double quietest = Collections.min(calibrated.values());
        double expected = calibrated.getOrDefault(label, quietest);
        boolean knowsRest =
                calibrated.containsKey("rest") || Collections.max(calibrated.values()) > REST_RATIO * quietest;
        if (label.equals("rest") || (knowsRest && expected == quietest)) {
            throw new BadInputException(
                    "'" + label + "' has no contraction in it, so it cannot show where the electrodes lie: use a"
                            + " strong gesture, such as extending the wrist");
        }
        double needed = knowsRest ? Math.sqrt(expected * quietest) : WEAKEST * expected;
        if (!(level > needed)) {
            throw new BadInputException("the cue has no contraction in it: it is " + Math.round(100 * level / expected)
                    + "% as strong as '" + label + "' was in the calibration. Hold the gesture firmly and try again");
        }
    }
}
