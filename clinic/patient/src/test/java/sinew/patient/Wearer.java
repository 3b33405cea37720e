package sinew.patient;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sinew.api.Signal;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Revision;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Spec;

/** Small revisions for tests. */
public final class Wearer {
    public static final Configuration UNCALIBRATED = Configuration.uncalibrated(
            DeviceChoice.of(Spec.parse("simulated:seed=3")),
            Signal.of(2, 200),
            PipelineSpec.of(Map.of("filter", "none", "features", "mav", "learner", "lda", "controller", "gesture")));

    private Wearer() {}

    /** A second of signal whose first sample is the given number. */
    public static Repetition repetition(String label, double first) {
        double[][] frames = new double[200][];
        Arrays.setAll(frames, i -> new double[] {first + i / 3.0, -i});
        return Repetition.labelled(label, frames, 10, 0, "test");
    }

    public static CalibrationSet plus(CalibrationSet set, String label, double first) {
        return set.plus(List.of(List.of(repetition(label, first))));
    }

    public static Revision revision(int number, CalibrationSet calibration) {
        return new Revision(
                number,
                number - 1,
                Instant.ofEpochSecond(number),
                "change " + number,
                UNCALIBRATED.withCalibration(calibration),
                List.of(),
                Optional.empty());
    }
}
