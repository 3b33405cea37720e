package sinew.assessment.trial;

import sinew.api.Positions;

/**
 * One decision, as a test sees it.
 *
 * @param seconds since the prompt, without pauses
 * @param gesture the label that the controller acted on; empty for rest or a rejected decision
 * @param speed the speed that it chose, from 0 to 1
 */
public record TimedDecision(double seconds, Positions pose, String gesture, double speed) {
    /** Far less than a sample, and far more than rounding in a sum of steps. */
    private static final double SLACK_SECONDS = 1e-7;

    /** True if this is that long after the prompt, or later. */
    public boolean reaches(double time) {
        return seconds >= time - SLACK_SECONDS;
    }

    /** True if this is later than that long after the prompt. */
    public boolean passes(double time) {
        return seconds > time + SLACK_SECONDS;
    }
}
