package sinew.api.output;

import java.util.List;
import sinew.api.Pose;

/**
 * The outcome of one step.
 *
 * @param sample the count of frames at the window's end
 * @param label the model's decision before any vote; empty unless active
 * @param confidence from 0 to 1; 0 unless active
 * @param learner the learner's id
 * @param labels the model's classes or continuous targets
 * @param scores one for each of {@code labels}; none unless active
 * @param acted the index in {@code labels} that the controller acted on after rejection and voting, or -1
 * @param speed the speed that it chose, from 0 to 1
 */
public record Decision(
        long sample,
        State state,
        String label,
        double confidence,
        String learner,
        Pose pose,
        String grip,
        List<String> labels,
        double[] scores,
        int acted,
        double speed) {}
