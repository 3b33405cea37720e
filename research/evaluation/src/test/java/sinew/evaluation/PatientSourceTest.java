package sinew.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.store.PatientCalibrations.Archive;
import sinew.dataset.DataOptions;
import sinew.dataset.Segment;

class PatientSourceTest {
    @Test
    void whatIsSelectedAndWasNeverRecordedIsWarnedOf() throws InterruptedException {
        List<Repetition> recorded = List.of(repetition("1"), repetition("01"));
        CalibrationSet.Wearing wearing =
                CalibrationSet.EMPTY.plus(List.of(recorded)).wearings().get(0);
        Archive archive = new Archive(Path.of("p.db"), Bench.SIGNAL, Bench.spec(), Map.of(1, () -> wearing));
        DataOptions options = CommandLine.populateCommand(
                new DataOptions(), "--sessions", "1,4", "--labels", "01,open", "--repetitions", "1-2");
        List<String> warnings = new ArrayList<>();

        assertThat(SegmentSource.ofPatient("p", archive, options, warnings::add).segments("p", "1", 0))
                .extracting(Segment::label)
                .containsExactly("01");
        assertThat(warnings)
                .containsExactly(
                        "the patient p has no session 4, which --sessions asks for",
                        "the patient p has no label open, which --labels asks for",
                        "the patient p has no repetition 2, which --repetitions asks for");
    }

    private static Repetition repetition(String label) {
        return Repetition.labelled(label, new double[20][1], 0, 0, label);
    }
}
