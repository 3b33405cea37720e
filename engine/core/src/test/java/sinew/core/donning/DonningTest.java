package sinew.core.donning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.api.Layout;
import sinew.api.Signal;
import sinew.core.calibration.Realignment;
import sinew.core.calibration.Repetition;
import sinew.core.store.JsonForms;
import sinew.testsupport.ZippedTables;

class DonningTest {
    private static final Signal RING = Signal.of(8, 200);

    private final Random random = new Random(1);
    private final List<Repetition> kept =
            List.of(noise("relax", 8, c -> 1), noise("extend", 8, muscleAt(2)), noise("flex", 8, muscleAt(5)));

    private static IntToDoubleFunction muscleAt(double place) {
        return c -> 15 * Math.exp(Math.cos(2 * Math.PI * (c - place) / 8));
    }

    private Repetition noise(String label, int channels, IntToDoubleFunction amplitude) {
        double[][] frames = new double[2000][channels];
        for (double[] frame : frames) {
            Arrays.setAll(frame, c -> 5000 + amplitude.applyAsDouble(c) * random.nextGaussian());
        }
        return Repetition.labelled(label, frames, 0, 0, "the recording");
    }

    private static double swing(Repetition repetition, int channel) {
        return Math.sqrt(Arrays.stream(repetition.frames())
                .mapToDouble(frame -> Math.pow(frame[channel] - 5000, 2))
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, -1.3, -2.5})
    void findsTheTurnAndCarriesItToTheOtherGestures(double turn) {
        Realignment realignment = Donning.estimate(RING, kept, noise("extend", 8, muscleAt(2 + turn)));
        assertThat(realignment.along()).isCloseTo(turn, within(0.1));
        assertThat(realignment.match()).isGreaterThan(0.99);
        Repetition flex = realignment.apply(kept.get(2));
        for (int c = 0; c < 8; c++) {
            assertThat(swing(flex, c) / muscleAt(5 + turn).applyAsDouble(c)).isCloseTo(1, within(0.15));
        }
    }

    @Test
    void aDeadElectrodeInTheCueIsLeftOut() {
        Repetition cue = noise("extend", 8, c -> c == 3 ? 0 : muscleAt(3).applyAsDouble(c));
        Realignment realignment = Donning.estimate(RING, kept, cue);
        assertThat(realignment.along()).isCloseTo(1, within(0.1));
        assertThat(realignment.gains().get(3)).isEqualTo(1);
    }

    @Test
    void findsTheMoveOfAGrid() {
        Signal grid = new Signal(32, 1000, "", Layout.grid(8, 4));
        List<Repetition> before = List.of(noise("fist", 32, c -> muscleAt(2).applyAsDouble(c / 4) * (1 + c % 4)));
        Repetition cue = noise("fist", 32, c -> muscleAt(3.5).applyAsDouble(c / 4) * (1 + c % 4));
        Realignment realignment = Donning.estimate(grid, before, cue);
        assertThat(realignment.across()).isCloseTo(1.5, within(0.1));
        assertThat(realignment.along()).isCloseTo(0, within(0.1));
    }

    @Test
    void refusesWhatCannotShowATurn() {
        assertRefused(noise("wave", 8, muscleAt(2)), "unknown label 'wave': the calibration has relax, extend, flex");
        assertRefused(noise("extend", 8, c -> 2), "no contraction");
        assertRefused(noise("extend", 8, c -> 0), "no contraction");
        assertRefused(noise("relax", 8, muscleAt(2)), "use a strong gesture");
        assertRefused(noise("extend", 8, c -> c < 4 ? 0 : 20), "too few healthy channels");
        assertRefused(noise("extend", 7, muscleAt(2)), "has 7 channels");
        assertRefused(noise("extend", 8, c -> Double.NaN), "not numbers");
        assertRefused(Repetition.labelled("extend", new double[9][8], 0, 0, "cue.csv"), "cue.csv is too short");
        assertThatThrownBy(() -> new Realignment(2, 0, 0, false, List.of(1.0), false, 1))
                .hasMessageContaining("damaged");
    }

    @Test
    void refusesAnotherGestureByName() {
        assertRefused(noise("extend", 8, muscleAt(5)), "the cue looks like 'flex', not 'extend'");
    }

    /** Labels 3 and 4 extend and flex the wrist. The cues are from the band turned, in the first trial of 11 wearers. */
    @Test
    void onRealArmbandsItFindsAMirrorImageAndNoticesTheOppositeGesture() {
        Map<String, double[][]> files =
                ZippedTables.read("data/electrode-shift.zip", ".*(training/R_[01]|trial_1/R_0)_C_.*csv");
        int mirrorsFound = 0;
        int wrongCuesNoticed = 0;
        for (int subject = 0; subject <= 10; subject++) {
            String folder = "subject" + subject + "/";
            List<Repetition> training = files.keySet().stream()
                    .filter(name -> name.startsWith(folder + "training"))
                    .map(name -> Repetition.labelled(name.replaceAll(".*_C_|.csv", ""), files.get(name), 0, 0, name))
                    .toList();
            Repetition extend = Repetition.labelled("3", files.get(folder + "trial_1/R_0_C_3.csv"), 0, 0, "cue");
            Repetition flex = Repetition.labelled("3", files.get(folder + "trial_1/R_0_C_4.csv"), 0, 0, "cue");
            assertThat(Donning.estimate(RING, training, extend).mirrored()).isFalse();
            if (catchThrowable(() -> Donning.estimate(RING, training, flex)) instanceof BadInputException)
                wrongCuesNoticed++;
            try {
                if (Donning.estimate(RING, training, backToFront(extend)).mirrored()) mirrorsFound++;
            } catch (BadInputException takenForAnotherGesture) {
                assertThat(takenForAnotherGesture).hasMessageContaining("looks like");
            }
        }
        assertThat(wrongCuesNoticed).isGreaterThanOrEqualTo(10);
        assertThat(mirrorsFound).isGreaterThanOrEqualTo(8);
    }

    @Test
    void aMirrorImageIsCarriedToTheOtherGesturesAndStored() {
        IntToDoubleFunction lopsided = c -> 10 + 4 * c;
        List<Repetition> before = List.of(noise("fist", 8, lopsided), noise("flex", 8, muscleAt(5)));
        Realignment found = Donning.estimate(RING, before, backToFront(noise("fist", 8, lopsided)));
        assertThat(found.describe()).startsWith("mirrored and turned by -1 electrodes");
        Repetition flex = JsonForms.realignment(JsonForms.of(found)).apply(before.get(1));
        for (int c = 0; c < 8; c++)
            assertThat(swing(flex, c) / muscleAt(2).applyAsDouble(c)).isCloseTo(1, within(0.1));
    }

    private static Repetition backToFront(Repetition repetition) {
        return repetition.withFrames(Arrays.stream(repetition.frames())
                .map(frame ->
                        IntStream.range(0, 8).mapToDouble(c -> frame[7 - c]).toArray())
                .toArray(double[][]::new));
    }

    private void assertRefused(Repetition cue, String message) {
        assertThatThrownBy(() -> Donning.estimate(RING, kept, cue))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    /** The expected turns are NumPy's, from a search on log variances. */
    @ParameterizedTest
    @CsvSource({"0, -0.9", "3, 0.9", "4, 1.3", "8, -1.2"})
    void findsTheTurnOfARealArmbandAndRefusesRestAsItsCue(int subject, double turn) {
        Map<String, double[][]> files = ZippedTables.read("data/electrode-shift.zip", "subject" + subject + "/.*csv");
        List<Repetition> training = files.keySet().stream()
                .filter(name -> name.contains("training"))
                .map(name -> Repetition.labelled(name.replaceAll(".*_C_|.csv", ""), files.get(name), 0, 0, name))
                .toList();
        String trial = "subject" + subject + "/trial_1/R_0_C_";
        Repetition cue = Repetition.labelled("3", files.get(trial + "3.csv"), 0, 0, "cue");
        assertThat(Donning.estimate(RING, training, cue).along()).isCloseTo(turn, within(0.15));
        Repetition rest = Repetition.labelled("3", files.get(trial + "2.csv"), 0, 0, "cue");
        assertThatThrownBy(() -> Donning.estimate(RING, training, rest)).hasMessageContaining("no contraction");
    }
}
