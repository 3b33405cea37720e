package sinew.core.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.Signal;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Spec;

/** Labels may look like ids. The four repetitions here have the ids 1 to 4. */
class ForgetTest {
    @ParameterizedTest
    @CsvSource({"2, #1 rest #9", "'#2', 2 rest #9", "'#1', #1 rest #9", "3, 2 #1 #9", "'#9', 2 #1 rest"})
    void aLabelGoesBeforeABareNumberAndAnIdBeforeOneWithAHash(String typed, String left) {
        List<Repetition> repetitions = Stream.of("2", "#1", "rest", "#9")
                .map(label -> Repetition.labelled(label, new double[1][1], 0, 0, label))
                .toList();
        PipelineSpec pipeline =
                PipelineSpec.of(Map.of("filter", "a", "features", "b", "learner", "c", "controller", "d"));
        Configuration present = Configuration.uncalibrated(DeviceChoice.of(Spec.of("e")), Signal.of(1, 200), pipeline)
                .withCalibration(CalibrationSet.EMPTY.plus(List.of(repetitions)));
        assertThat(Changes.forget(typed).edit().apply(present).calibration().labels())
                .containsExactly(left.split(" "));
    }
}
