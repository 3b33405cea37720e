package sinew.core.training;

import java.util.List;
import java.util.function.Consumer;
import sinew.api.Motion;
import sinew.api.Window;
import sinew.api.controller.Calibration;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;

/** What a controller is shown of the calibration and the adjustments. */
public record CalibrationView(
        Stages stages,
        List<String> labels,
        boolean regression,
        Adjustments adjustments,
        List<List<Repetition>> sessions)
        implements Calibration {

    @Override
    public Motion motion(int label) {
        return adjustments.motion(labels.get(label));
    }

    @Override
    public boolean isRest(int label) {
        return adjustments.isRest(labels.get(label));
    }

    @Override
    public double gain(int label) {
        return adjustments.gain(labels.get(label));
    }

    @Override
    public void forEachWindow(int label, Consumer<Window> visitor) {
        for (int session = sessions.size() - 1; session >= 0; session--) {
            List<Repetition> matching = sessions.get(session).stream()
                    .filter(repetition -> repetition.label().equals(labels.get(label)))
                    .toList();
            if (matching.isEmpty()) continue;
            FrontEnd frontEnd = stages.newFrontEnd();
            for (Repetition repetition : matching) {
                frontEnd.forEachWindow(repetition, 1, end -> visitor.accept(frontEnd.window()));
            }
            return;
        }
    }
}
