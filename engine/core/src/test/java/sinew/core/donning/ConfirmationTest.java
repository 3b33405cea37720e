package sinew.core.donning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.testsupport.ZippedTables;

/** Eleven wearers with a turned armband are asked to extend the wrist, and then for a second gesture. */
class ConfirmationTest {
    private static final Signal RING = Signal.of(8, 200);
    private static final List<String> LABELS = List.of("close", "open", "rest", "extend", "flex");
    private static final List<String> SECOND_GESTURES = List.of("close", "open", "flex");

    /** As much as a prompt records. */
    private static final int CUE_FRAMES = 300;

    private final Map<String, double[][]> files =
            ZippedTables.read("data/electrode-shift.zip", ".*(training/R_[01]|trial_[1-4]/R_[01])_C_.*csv");

    private final List<String> rightKept = new ArrayList<>();
    private final List<String> wrongKept = new ArrayList<>();

    private CalibrationSet calibration(int subject) {
        return CalibrationSet.EMPTY.plus(List.of(files.keySet().stream()
                .filter(name -> name.startsWith("subject" + subject + "/training"))
                .map(name -> Repetition.labelled(
                        LABELS.get(Integer.parseInt(name.replaceAll(".*_C_|.csv", ""))), files.get(name), 0, 0, name))
                .toList()));
    }

    private Repetition answer(String repetition, String made, String asked) {
        double[][] all = files.get(repetition + "_C_" + LABELS.indexOf(made) + ".csv");
        return Repetition.labelled(asked, Arrays.copyOf(all, Math.min(all.length, CUE_FRAMES)), 0, 0, repetition);
    }

    private void answerInEveryWay(String trial, CalibrationSet calibration) {
        for (String first : LABELS) {
            List<Repetition> realigned;
            try {
                realigned = Realigned.from(answer(trial + "/R_0", first, "extend"), RING, calibration)
                        .calibration()
                        .repetitions();
            } catch (BadInputException refusedAtOnce) {
                continue;
            }
            for (String asked : SECOND_GESTURES) {
                for (String second : LABELS) {
                    Repetition cue = answer(trial + "/R_1", second, asked);
                    if (catchThrowableOfType(BadInputException.class, () -> Donning.confirm(RING, realigned, cue))
                            == null)
                        (first.equals("extend") && second.equals(asked) ? rightKept : wrongKept).add(asked);
                }
            }
        }
    }

    /** For each second gesture there are 44 right answers and 1,056 wrong ones. The manual gives these counts. */
    @Test
    void mostRightAnswersAreKeptAndFewWrongOnes() {
        for (int subject = 0; subject <= 10; subject++) {
            CalibrationSet calibration = calibration(subject);
            for (int trial = 1; trial <= 4; trial++)
                answerInEveryWay("subject" + subject + "/trial_" + trial, calibration);
        }
        for (String asked : SECOND_GESTURES) {
            assertThat(Collections.frequency(rightKept, asked)).as(asked).isGreaterThanOrEqualTo(32);
            assertThat(Collections.frequency(wrongKept, asked)).as(asked).isLessThanOrEqualTo(10);
        }
    }
}
