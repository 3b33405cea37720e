package sinew.evaluation.score;

import sinew.dataset.Segment;

/**
 * What was decided for one test window.
 *
 * @param sample the count of its file's frames at the window's end
 * @param predicted the decided label, or {@link #REJECTED}
 * @param targets the true continuous targets, if there are any
 * @param estimates what the model made of each of them
 */
public record WindowResult(
        Segment segment, long sample, String predicted, double confidence, double[] targets, double[] estimates) {
    /** The label of a decision that the controller rejected. No class has it. */
    public static final String REJECTED = "";

    private static final double[] NONE = {};

    public static WindowResult ofClass(Segment segment, long sample, String predicted, double confidence) {
        return new WindowResult(segment, sample, predicted, confidence, NONE, NONE);
    }

    public boolean rejected() {
        return predicted.equals(REJECTED);
    }
}
