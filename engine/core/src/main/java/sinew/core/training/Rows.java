package sinew.core.training;

import java.util.ArrayList;
import java.util.List;
import sinew.api.learner.Phase;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.FrontEnd;

/**
 * The windows of one repetition, unscaled.
 *
 * @param label empty if the targets are continuous
 */
public record Rows(String label, List<Row> rows) {
    private static final double[] NO_TARGET = {};

    /**
     * One window.
     *
     * @param end the count of frames at its end, from the end of the lead-in
     * @param measures the activity detector's, if there is one
     * @param target the continuous targets at its last frame, if there are any
     */
    public record Row(int end, double[] features, double[] measures, double[] target, Phase phase) {
        /** The front end's present window, which ends before that index of the repetition's frames. */
        static Row of(Repetition repetition, FrontEnd frontEnd, int index) {
            int end = index - repetition.leadIn();
            double[] target = repetition.continuous() ? repetition.targets()[end - 1] : NO_TARGET;
            return new Row(end, frontEnd.features().clone(), frontEnd.measures().clone(), target, Phase.HOLD);
        }

        Row in(Phase other) {
            return new Row(end, features, measures, target, other);
        }
    }

    /** Extracts one window in {@code every}. */
    public static Rows of(Repetition repetition, FrontEnd frontEnd, int every) {
        List<Row> rows = new ArrayList<>();
        frontEnd.forEachWindow(repetition, every, index -> rows.add(Row.of(repetition, frontEnd, index)));
        return new Rows(repetition.label(), List.copyOf(rows));
    }
}
