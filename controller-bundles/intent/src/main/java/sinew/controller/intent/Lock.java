package sinew.controller.intent;

import java.nio.DoubleBuffer;
import sinew.api.Setup;
import sinew.api.controller.Calibration;
import sinew.api.controller.Prediction;

/**
 * Frees and stops the hand each time that one gesture has been held for a second. It starts locked, because it cannot know
 * whether the wearer had locked the controller that it replaces.
 */
final class Lock {
    private static final double SECONDS = 1;

    private final int gesture;
    private final long steps;
    private long held;
    private boolean locked;

    /** With an empty label it never locks. */
    Lock(String label, Setup setup, Calibration calibration) {
        int index = calibration.labels().indexOf(label);
        gesture = index >= 0 && !calibration.isRest(index) ? index : Prediction.NONE;
        steps = Math.max(1, Math.round(SECONDS / setup.stepSeconds()));
        locked = gesture != Prediction.NONE;
        if (locked) {
            setup.warn("the hand starts locked: hold '" + label + "' for a second to free it");
        } else if (!label.isEmpty() && !calibration.labels().isEmpty()) {
            setup.warn("there is no lock, because '" + label
                    + "' is not a calibrated gesture: calibrate it, or name another");
        }
    }

    /**
     * Takes one step's label, and says whether it may move the hand. The lock's own gesture never does, and counts anew only
     * after another label, so a moment's doubt in a long hold does not turn the lock twice.
     */
    boolean lets(int label) {
        if (label == Prediction.NONE) {
            if (held < steps) held = 0;
        } else if (label != gesture) {
            held = 0;
        } else if (++held == steps) {
            locked = !locked;
        }
        return !locked && label != gesture;
    }

    void saveMemory(DoubleBuffer out) {
        out.put(locked ? 1 : 0).put((double) held);
    }

    void restoreMemory(DoubleBuffer in) {
        locked = in.get() != 0;
        held = (long) in.get();
    }
}
