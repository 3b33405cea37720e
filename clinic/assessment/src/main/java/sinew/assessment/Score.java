package sinew.assessment;

import java.util.List;

/**
 * A number at the top level of a result.
 *
 * @param unit {@link #SHARE} for a fraction from 0 to 1; empty if it has none
 */
public record Score(String key, String name, String unit) {
    public static final String SHARE = "share";

    /** Those that a round may have under {@code joints}, for each joint alone. */
    public static final List<Score> OF_A_JOINT = List.of(
            new Score("successRate", "Success rate", SHARE),
            new Score("errorRate", "Error rate", "%"),
            new Score("pathEfficiency", "Path efficiency", SHARE));
}
