package sinew.core.loop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the joints still while gestures are recorded, and afterwards until the wearer has relaxed. For the loop's thread. */
public final class Stillness {
    /** Longer than the lull between letting a gesture go and the opposite muscles bringing the wrist back. */
    private static final double RESTING_SECONDS = 0.5;

    /** A model that has no rest, or a poor one, can only tell that the gesture is long over. */
    private static final double OVER_SECONDS = 2;

    private boolean recording;
    private boolean needsRest;
    private @Nullable String gesture;
    private @Nullable String askedSince;
    private double restingFor;
    private double overFor;
    private List<String> restLabels = List.of();

    Stillness() {}

    public void beginRecording() {
        recording = true;
    }

    /** The wearer is prompted for this gesture, and may be holding it until they are seen to relax. */
    public void prompted(String label) {
        gesture = label;
        needsRest = false;
        askedSince = null;
        restingFor = overFor = 0;
    }

    /** The model may mistake the prompted gesture for another, so only rest ends this wait, if the model knows rest. */
    public void insistOnRest() {
        needsRest = true;
    }

    /** The wearer has been recorded at rest. */
    public void relaxed() {
        gesture = null;
    }

    public void endRecording() {
        recording = false;
    }

    /** The wearer is asked to move the hand by this gesture, so the wait also ends when they do. */
    public void asked(String label) {
        if (!recording) askedSince = label;
    }

    /** Ends the wait at once. */
    public void stopWaiting() {
        if (!recording) gesture = null;
    }

    boolean still() {
        return recording || gesture != null;
    }

    /** Empty if the joints may move. */
    String reason() {
        if (recording) return "a gesture is being recorded";
        return gesture == null ? "" : "relax: the hand stays still until you have";
    }

    void useRestLabels(List<String> labels) {
        restLabels = labels;
    }

    /** Takes a step's label, which is empty unless the step was active. */
    void observe(String label, double seconds) {
        if (recording || gesture == null) return;
        restingFor = restLabels.contains(label) ? restingFor + seconds : 0;
        boolean onlyRest = needsRest && !restLabels.isEmpty();
        overFor = onlyRest || label.isEmpty() || label.equals(gesture) ? 0 : overFor + seconds;
        if (restingFor >= RESTING_SECONDS || overFor >= OVER_SECONDS || label.equals(askedSince)) gesture = null;
    }
}
