package sinew.learner.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.learner.adaptive.Kanoga.EIGHT;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.PlainData;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Learner;
import sinew.testsupport.learner.Scores;

/** On real recordings: the subject whose frozen model does worst. */
class FollowingTest {
    private static final Learner LEARNER = new Adaptive().create(Setup.of(Signal.of(8, 200)));
    private static final int[] UNCALIBRATED = IntStream.rangeClosed(9, 22).toArray();

    private static Kanoga data;
    private static AdaptiveModel calibrated;

    @BeforeAll
    static void calibrateOnce() throws InterruptedException {
        data = new Kanoga(1);
        calibrated = (AdaptiveModel) LEARNER.fit(data.calibration(1, 8));
    }

    private static double meanOverDays(int... firstPart) throws InterruptedException {
        Wearing wearing = new Wearing(calibrated);
        double sum = 0;
        for (int day = 2; day <= Kanoga.DAYS; day++) {
            wearing.model = wearing.model.newSession();
            wearing.play(data.stream(day, 1, firstPart));
            sum += wearing.play(data.stream(day, 3, EIGHT));
        }
        assertThat(wearing.doubted).isFalse();
        assertThat(wearing.model.drift()).isBetween(0.2, 3.0);
        return sum / (Kanoga.DAYS - 1);
    }

    @Test
    void followsTheWearerInEvenAndInLopsidedUse() throws InterruptedException {
        assertThat(calibrated.drift()).isLessThan(1e-6);
        assertThat(meanOverDays(EIGHT)).isGreaterThan(96);
        double frozen = 0;
        for (int day = 2; day <= Kanoga.DAYS; day++) {
            Kanoga.Stream test = data.stream(day, 3, EIGHT);
            frozen += new Wearing(calibrated).playFrozen(test) / (Kanoga.DAYS - 1);
        }
        assertThat(meanOverDays(1, 1, 1, 1, 2, 8)).isGreaterThan(frozen);
    }

    @Test
    void findsATurnOfTheBandWithoutALabel() throws InterruptedException {
        UnaryOperator<double[]> turned = frame ->
                IntStream.range(0, 8).mapToDouble(c -> frame[(c + 2) % 8]).toArray();
        Wearing wearing = new Wearing(calibrated.newSession());
        wearing.play(data.stream(2, 1, turned, EIGHT));
        assertThat(wearing.play(data.stream(2, 3, turned, EIGHT))).isGreaterThan(93);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rest", "held", "uncalibrated"})
    void tenMinutesOfSomethingElseDoNoHarm(String activity) throws InterruptedException {
        Wearing wearing = new Wearing(calibrated.newSession());
        wearing.play(data.stream(4, 1, EIGHT));
        double before = new Wearing(wearing.model).play(data.stream(4, 3, EIGHT));
        int[] motions = activity.equals("uncalibrated") ? UNCALIBRATED : new int[] {activity.equals("rest") ? 1 : 8};
        wearing.repeatForTenMinutes(data.stream(4, 1, motions));
        assertThat(wearing.play(data.stream(4, 3, EIGHT))).isGreaterThan(before - 1.5);
    }

    @Test
    void doubtsSignalUnlikeTheWearerUntilGesturesReturn() throws InterruptedException {
        Wearing wearing = new Wearing(calibrated.newSession());
        UnaryOperator<double[]> shorted =
                frame -> IntStream.range(0, 8).mapToDouble(c -> frame[c % 2]).toArray();
        wearing.play(data.stream(2, 1, shorted, EIGHT));
        assertThat(wearing.model.doubt())
                .hasValueSatisfying(reason -> assertThat(reason).contains("make a gesture"));
        wearing.play(data.stream(2, 1, 1, 2));
        assertThat(wearing.model.doubt()).isEmpty();
    }

    @Test
    void aSavedModelGoesOnExactlyAsTheOriginalAndStopsGrowing() throws InterruptedException {
        Wearing original = new Wearing(calibrated);
        for (int day = 2; day <= Kanoga.DAYS; day++) {
            if (day % 2 == 0) original.model = original.model.newSession();
            original.play(data.stream(day, 1, EIGHT));
            original.play(data.stream(day, 1, UNCALIBRATED));
            PlainData saved = original.model.save().orElseThrow();
            assertThat(saved.tables().values().stream()
                            .flatMap(Arrays::stream)
                            .mapToInt(row -> row.length)
                            .sum())
                    .isLessThan(13_000);
            Wearing loaded = new Wearing((AdaptiveModel) LEARNER.load(saved));
            loaded.play(data.stream(day, 3, EIGHT));
            original.play(data.stream(day, 3, EIGHT));
            Scores.assertAlike(original.model, loaded.model, data.calibration(day, 8), 0);
        }
    }

    @Test
    void aLabelledSessionIsInForceAtOnce() throws InterruptedException {
        double frozen = Scores.accuracy(calibrated, data.calibration(3, 8));
        double updated = Scores.accuracy(
                LEARNER.update(calibrated, data.calibration(3, 8)).orElseThrow(), data.calibration(3, 8));
        assertThat(updated).isGreaterThan(0.98).isGreaterThan(frozen);
    }
}
