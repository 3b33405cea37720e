package sinew.recording;

import org.jspecify.annotations.Nullable;
import sinew.api.Positions;
import sinew.core.calibration.Adjustments;
import sinew.core.control.Cause;
import sinew.core.control.Step;

/**
 * Finds the moment for the next piece. A piece begins with stages made anew, and the controller then forgets its votes as
 * after a hold. So it waits for the wearer to rest, and is less choosy the longer the piece is overdue.
 */
final class PieceTiming {
    private static final double REST_SECONDS = 1;

    // How full a piece has to be before still joints will do, before any moment will, and before it ends regardless.
    private static final double WHEN_STILL = 1.25;
    private static final double ANY_TIME = 1.5;
    private static final double REGARDLESS = 2;

    private @Nullable Positions joints;
    private double stillSince;
    private double restingSince;
    private boolean withoutPipeline;
    private double fullness;
    private volatile boolean good;

    /** Takes every step, with the seconds of signal up to it. */
    void observe(Step step, Adjustments adjustments, double seconds, double fullnessNow) {
        boolean still = step.joints().equals(joints) && step.movement().speed() == 0;
        if (!still) stillSince = seconds;
        if (!still || !atRest(step, adjustments)) restingSince = seconds;
        joints = step.joints();
        withoutPipeline = step.cause() == Cause.FAULT || step.cause() == Cause.ABSENT;
        fullness = fullnessNow;
        double calmSince = fullness >= WHEN_STILL ? stillSince : restingSince;
        good = !withoutPipeline && (seconds - calmSince >= REST_SECONDS || fullness >= ANY_TIME);
    }

    /** True unless the model sees a gesture in this step. */
    static boolean atRest(Step step, Adjustments adjustments) {
        return !adjustments.isGesture(step.decision().label());
    }

    /** True if new stages would not disturb the wearer now. Safe on any thread. */
    boolean goodMoment() {
        return good;
    }

    /** True if the session is held for want of a pipeline, so that a replay needs no stages' state. */
    boolean withoutPipeline() {
        return withoutPipeline;
    }

    /** True if the piece has to end without new stages, since there will be none. */
    boolean mustEnd() {
        return fullness >= (withoutPipeline ? 1 : REGARDLESS);
    }
}
