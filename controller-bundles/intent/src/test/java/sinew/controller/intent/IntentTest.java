package sinew.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.api.controller.Controller;
import sinew.api.controller.Prediction;
import sinew.testkit.FakeCalibration;
import sinew.testkit.FakePrediction;
import sinew.testkit.FakeProsthesis;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Waves;

class IntentTest {
    private static final List<String> LABELS = List.of("rest", "close", "open", "flex", "extend", "wave");
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final List<String> warnings = new ArrayList<>();
    private Setup setup = Setup.of(Signal.of(3, 1000)).withWarnings(warnings::add);
    private Window window = Waves.steady(100, 0, 0);
    private final FakeProsthesis hand = new FakeProsthesis();
    private Controller controller = create(LABELS);

    /** Every gesture was calibrated at 100 on the first channel. */
    private Controller create(List<String> labels, Object... settings) {
        Map<String, List<Window>> windows =
                labels.stream().collect(Collectors.toMap(label -> label, label -> List.of(Waves.steady(100, 0, 0))));
        return new Intent()
                .create(
                        setup.withSettings(Settings.of(settings)),
                        FakeCalibration.ofClassifier(setup, labels).withWindows(windows));
    }

    private static FakePrediction sure(String label) {
        return likely(label, 1);
    }

    /** What the label leaves goes to rest. */
    private static FakePrediction likely(String label, double share) {
        double[] scores = new double[LABELS.size()];
        scores[0] = 1 - share;
        scores[LABELS.indexOf(label)] += share;
        return FakePrediction.of(scores);
    }

    private void hold(Prediction prediction, double seconds) {
        for (long i = Math.round(seconds / setup.stepSeconds()); i > 0; i--) hand.step(controller, prediction, window);
    }

    private double secondsToMove(Prediction prediction) {
        for (int step = 1; step <= 1000; step++) {
            hand.step(controller, prediction, window);
            if (hand.reportedSpeed() > 0 && hand.reportedLabel() == prediction.label())
                return step * setup.stepSeconds();
        }
        return NEVER;
    }

    private double secondsFromRest(Prediction prediction) {
        hold(sure("rest"), 10);
        return secondsToMove(prediction);
    }

    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(Contracts.of(new Intent()), Contracts.of(new Intent(), "caution", 1, "proportional", false));
    }

    @Test
    void aClearGestureStartsAndStopsWithinTwoStepsAndOneStrayWindowMovesNothing() {
        hold(sure("flex"), 0.05);
        hold(sure("rest"), 1);
        assertThat(hand.pose()).isEqualTo(Pose.NEUTRAL);
        assertThat(secondsToMove(sure("close"))).isLessThanOrEqualTo(0.1);
        hold(sure("close"), 0.5);
        hold(sure("rest"), 2);
        assertThat(hand.pose().hand()).isCloseTo(0.55, within(0.051));
    }

    @Test
    void oneGestureGivesWayToAnotherWithoutRest() {
        hold(sure("flex"), 5);
        assertThat(secondsToMove(sure("extend"))).isLessThanOrEqualTo(0.2);
    }

    @Test
    void noneOfTheseMovesNothingWhateverIsNearest() {
        assertThat(secondsToMove(sure("close").withNoneOfThese(0.7))).isEqualTo(NEVER);
        assertThat(secondsToMove(FakePrediction.of(0, -1, -1, -1, -1, -1))).isEqualTo(NEVER);
        assertThat(hand.pose()).isEqualTo(Pose.NEUTRAL);
        assertThat(secondsToMove(sure("close"))).isLessThan(0.5);
    }

    @Test
    void aDoubtfulGestureIsObeyedAfterRestButNotAmidOtherMovement() {
        Prediction doubtful = sure("flex").withNoneOfThese(0.3);
        assertThat(secondsFromRest(doubtful)).isLessThan(1);
        hold(sure("flex").withNoneOfThese(1), 5);
        assertThat(secondsToMove(doubtful)).isEqualTo(NEVER);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 0.9, 1})
    void openingAClosedHandTakesMoreEvidenceThanAnythingElse(double share) {
        double others = Arrays.stream(new String[] {"close", "flex", "extend"})
                .mapToDouble(label -> secondsFromRest(likely(label, share)))
                .max()
                .orElseThrow();
        hold(sure("close"), 1);
        assertThat(secondsFromRest(likely("open", share))).isGreaterThan(others).isLessThan(2);
        hold(sure("open"), 2);
        assertThat(secondsFromRest(likely("open", share))).isEqualTo(others);
    }

    @Test
    void moreCautionStartsLater() {
        List<Double> seconds = new ArrayList<>();
        for (double caution : new double[] {0, 0.5, 1}) {
            controller = create(LABELS, "caution", caution);
            seconds.add(secondsFromRest(likely("flex", 0.8)));
        }
        assertThat(seconds).isSorted().doesNotHaveDuplicates().doesNotContain(NEVER);
    }

    @Test
    void theTimeToStartHardlyDependsOnTheStep() {
        double usual = secondsFromRest(likely("flex", 0.8));
        setup = setup.withWindow(200, 10);
        controller = create(LABELS);
        assertThat(secondsFromRest(likely("flex", 0.8))).isCloseTo(usual, within(0.06));
    }

    @Test
    void aFaintContractionCannotStartAGestureButSlowsOneDownOnAnyChannel() {
        window = Waves.steady(0, 0, 20);
        assertThat(secondsToMove(sure("flex"))).isEqualTo(NEVER);
        window = Waves.steady(0, 0, 70);
        hold(sure("flex"), 0.1);
        assertThat(hand.reportedSpeed()).isEqualTo(1);
        window = Waves.steady(0, 0, 20);
        hold(sure("flex"), 0.1);
        assertThat(hand.reportedSpeed()).isCloseTo(0.4, within(1e-9));
        window = Waves.steady(0, 0, 10);
        hold(sure("flex"), 0.05);
        assertThat(hand.reportedSpeed()).isZero();
    }

    @Test
    void amidChangingLabelsOnlyAFirmGestureStarts() {
        window = Waves.steady(40, 0, 0);
        assertThat(secondsFromRest(sure("flex"))).isLessThan(0.2);
        for (int strength : new int[] {40, 95}) {
            window = Waves.steady(40, 0, 0);
            for (int i = 0; i < 100; i++) hold(sure(i % 2 == 0 ? "close" : "extend"), 0.05);
            window = Waves.steady(strength, 0, 0);
            hold(sure("flex"), 2);
            assertThat(hand.reportedSpeed() > 0).isEqualTo(strength == 95);
        }
    }

    @Test
    void theLockTurnsOnceForEachHoldOfItsGestureAndOutlastsAHoldOfTheHand() {
        controller = create(LABELS, "lock", "extend");
        assertThat(warnings).singleElement().asString().contains("starts locked");
        assertThat(secondsFromRest(sure("close"))).isEqualTo(NEVER);
        hold(sure("extend"), 1.5);
        hold(sure("rest"), 1);
        hold(sure("extend"), 0.5);
        assertThat(secondsFromRest(sure("close"))).isLessThan(1);
        hold(sure("rest"), 1);
        Pose before = hand.pose();
        hold(sure("extend"), 2);
        hold(sure("extend").withNoneOfThese(1), 0.5);
        hold(sure("extend"), 3);
        controller.reset();
        assertThat(secondsFromRest(sure("open"))).isEqualTo(NEVER);
        hold(sure("extend"), 1.5);
        assertThat(hand.pose()).isEqualTo(before);
        assertThat(secondsFromRest(sure("flex"))).isLessThan(1);
    }

    @Test
    void aRestoredControllerIsFreeIfTheWearerHadFreedIt() {
        controller = create(LABELS, "lock", "extend");
        hold(sure("extend"), 1.5);
        DoubleBuffer memory = DoubleBuffer.allocate(256);
        controller.saveMemory(memory);
        controller = create(LABELS, "lock", "extend");
        controller.restoreMemory(memory.flip());
        assertThat(secondsFromRest(sure("close"))).isLessThan(1);
    }

    @Test
    void aRegressionWithoutRestMovesNothingOnFaintScores() {
        controller = new Intent().create(setup, FakeCalibration.ofRegressor(setup, List.of("close", "open")));
        assertThat(secondsToMove(FakePrediction.of(0.03, 0))).isEqualTo(NEVER);
        assertThat(secondsToMove(FakePrediction.of(0.9, 0))).isLessThan(0.5);
    }

    @Test
    void aMissingRestAndAMissingLockAreNamed() {
        assertThat(warnings).isEmpty();
        create(List.of("close", "open"), "lock", "wave");
        assertThat(warnings)
                .anyMatch(text -> text.contains("no rest"))
                .anyMatch(text -> text.contains("no lock, because 'wave'"));
    }
}
