package sinew.controller.intent;

import sinew.api.Setup;
import sinew.api.controller.Prediction;

/**
 * The effort that a gesture needs. In writing or typing the winning label changes several times a second, and in a
 * gesture it stays. So the more often it has lately changed, the firmer a gesture must be.
 */
final class EffortThreshold {
    // At the most caution: for a quiet arm, and for each recent change of label beyond the usual ones.
    private static final double QUIET = 0.5;
    private static final double PER_CHANGE = 0.12;

    /** Starting and ending a gesture change the label a few times too. */
    private static final double USUAL_CHANGES = 4;

    private static final double MEMORY_SECONDS = 3;

    /** The step for which changes are counted; closer windows flicker more often without meaning more. */
    private static final double COUNTED_STEP_SECONDS = 0.05;

    /** A gesture as firm as at calibration always gets through. */
    private static final double HIGHEST = 0.9;

    /** Going on takes less than starting, so that a gesture near the threshold does not stutter. */
    private static final double GOING_ON = 0.7;

    private final double caution;
    private final double retained;
    private final double weight;
    private int winner = Prediction.NONE;
    private double changes;

    EffortThreshold(Setup setup, double caution) {
        this.caution = caution;
        retained = StrictMath.exp(-setup.stepSeconds() / MEMORY_SECONDS);
        weight = Math.min(1, setup.stepSeconds() / COUNTED_STEP_SECONDS);
    }

    /** Takes the label that won a window. */
    void update(int label, boolean gesture) {
        changes = retained * (label != winner && gesture ? changes + weight : changes);
        winner = label;
    }

    double toStart() {
        return Math.min(HIGHEST, caution * (QUIET + PER_CHANGE * Math.max(0, changes - USUAL_CHANGES)));
    }

    double toGoOn() {
        return GOING_ON * toStart();
    }

    void reset() {
        winner = Prediction.NONE;
        changes = 0;
    }
}
