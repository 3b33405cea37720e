package sinew.core.calibration;

import java.util.List;
import java.util.stream.Stream;
import sinew.core.signal.AuxiliaryTable;

/**
 * One stretch of raw signal, with the gesture or the continuous targets that go with it. The arrays are shared, and
 * nobody changes them.
 *
 * @param label empty if the targets are continuous
 * @param frames the selected channels, as {@code frames[time][channel]}, lead-in included
 * @param leadIn how many of the first frames came before the repetition, and serve only to settle the filters
 * @param trim how many frames are dropped from each end after filtering. A learner of whole gestures finds the
 *     onset and the release in them
 * @param targets a row for each frame after the lead-in; none if there is a label
 * @param origin where it came from, for messages and listings
 * @param auxiliary what went with the frames, lead-in included
 */
public record Repetition(
        String label,
        double[][] frames,
        int leadIn,
        int trim,
        List<String> targetNames,
        double[][] targets,
        String origin,
        AuxiliaryTable auxiliary) {

    public static final double[][] NO_TARGETS = {};

    public Repetition {
        targetNames = List.copyOf(targetNames);
    }

    /** One of EMG alone. */
    public Repetition(
            String label,
            double[][] frames,
            int leadIn,
            int trim,
            List<String> targetNames,
            double[][] targets,
            String origin) {
        this(label, frames, leadIn, trim, targetNames, targets, origin, AuxiliaryTable.NONE);
    }

    public static Repetition labelled(String label, double[][] frames, int leadIn, int trim, String origin) {
        return new Repetition(label, frames, leadIn, trim, List.of(), NO_TARGETS, origin);
    }

    /** The labels in the order that they first appear, or the names of the continuous targets. */
    public static List<String> outputsOf(List<Repetition> repetitions) {
        return repetitions.stream()
                .flatMap(one -> one.continuous() ? one.targetNames().stream() : Stream.of(one.label()))
                .distinct()
                .toList();
    }

    /** The same repetition with its samples transformed. */
    public Repetition withFrames(double[][] changed) {
        return new Repetition(label, changed, leadIn, trim, targetNames, targets, origin, auxiliary);
    }

    public Repetition withAuxiliary(AuxiliaryTable beside) {
        return new Repetition(label, frames, leadIn, trim, targetNames, targets, origin, beside);
    }

    /** The same repetition with its edges. */
    public Repetition untrimmed() {
        return new Repetition(label, frames, leadIn, 0, targetNames, targets, origin, auxiliary);
    }

    public boolean continuous() {
        return !targetNames.isEmpty();
    }

    /** The index of the first frame that windows are cut from. */
    public int start() {
        return leadIn + trim;
    }

    /** The index after the last frame that windows are cut from. */
    public int end() {
        return frames.length - trim;
    }

    /** How many frames windows are cut from. */
    public int length() {
        return Math.max(0, end() - start());
    }
}
