package sinew.learner.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.learner.adaptive.Kanoga.EIGHT;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.testsupport.learner.Scores;

/** On real recordings: the subject whose frozen model does worst. */
class PhasesFollowingTest {
    private static final Learner LEARNER = new Phases().create(Setup.of(Signal.of(8, 200)));
    private static final int[] UNCALIBRATED = IntStream.rangeClosed(9, 22).toArray();

    private static Kanoga data;
    private static AdaptiveModel calibrated;

    @BeforeAll
    static void calibrateOnce() throws InterruptedException {
        data = new Kanoga(1);
        calibrated = (AdaptiveModel) LEARNER.fit(data.calibration(1, 8));
    }

    private static UnaryOperator<double[]> band(int direction, int first) {
        return frame -> IntStream.range(0, 8)
                .mapToDouble(c -> frame[Math.floorMod(first + direction * c, 8)])
                .toArray();
    }

    private static double shareOfNone(Model model, Kanoga.Stream stream) {
        Predictor predictor = model.predictor();
        int none = 0;
        for (double[] row : stream.rows()) {
            predictor.predict(row, new double[8]);
            if (predictor.noneOfThese() > 0.5) none++;
        }
        return (double) none / stream.rows().length;
    }

    /** The accuracy on day 2 with the band put on so, at the start of the next session, and on day 3 with it put back. */
    private static double[] follow(UnaryOperator<double[]> band) throws InterruptedException {
        Wearing wearing = new Wearing(calibrated.newSession());
        wearing.play(data.stream(2, 1, band, EIGHT));
        double found = wearing.play(data.stream(2, 3, band, EIGHT));
        Wearing next = new Wearing(wearing.model.newSession());
        double remembered = next.playFrozen(data.stream(2, 3, band, EIGHT));
        next.play(data.stream(3, 1, EIGHT));
        return new double[] {found, remembered, next.play(data.stream(3, 3, EIGHT))};
    }

    @Test
    void followsTheWearerToOtherDays() throws InterruptedException {
        double frozen = new Wearing(calibrated.newSession()).playFrozen(data.stream(2, 3, EIGHT));
        double[] followed = follow(band(1, 0));
        assertThat(followed[0]).isGreaterThan(frozen + 5);
        assertThat(followed[2]).isGreaterThan(95);
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "-1, 0", "-1, 5"})
    void aTurnedOrMirroredBandIsFollowedAsWellAndRemembered(int direction, int first) throws InterruptedException {
        double[] unturned = follow(band(1, 0));
        double[] turned = follow(band(direction, first));
        for (int i = 0; i < turned.length; i++) assertThat(turned[i]).isGreaterThan(unturned[i] - 2);
    }

    /** Adds a value for each channel, as another feature after {@code logcov} would. */
    private static double[] withAmplitudes(double[] row) {
        DoubleStream amplitudes = IntStream.of(0, 8, 15, 21, 26, 30, 33, 35).mapToDouble(i -> Math.exp(row[i] / 4));
        return DoubleStream.concat(Arrays.stream(row), amplitudes).toArray();
    }

    @Test
    void aMirroredBandIsFoundWithFurtherFeaturesOfEachChannelToo() throws InterruptedException {
        Examples plain = data.calibration(1, 8);
        Examples.Builder wider = Examples.ofClasses(plain.outputs());
        IntStream.range(0, plain.size())
                .boxed()
                .collect(Collectors.groupingBy(plain::repetition))
                .values()
                .forEach(rows -> wider.add(
                        plain.outputs().get(plain.label(rows.get(0))),
                        rows.stream()
                                .map(row -> withAmplitudes(plain.features(row)))
                                .toArray(double[][]::new)));
        Model saved = LEARNER.load(LEARNER.fit(wider.build()).save().orElseThrow());
        Wearing wearing = new Wearing(((AdaptiveModel) saved).newSession());
        double accuracy = 0;
        for (int trial : new int[] {1, 3}) {
            Kanoga.Stream mirrored = data.stream(3, trial, band(-1, 5), EIGHT);
            Arrays.setAll(mirrored.rows(), i -> withAmplitudes(mirrored.rows()[i]));
            accuracy = wearing.play(mirrored);
        }
        assertThat(accuracy).isGreaterThan(90);
    }

    @Test
    void aLabelledSessionWithTheBandMirroredAddsToTheFirst() throws InterruptedException {
        Model updated =
                LEARNER.update(calibrated, data.calibration(3, 8, band(-1, 2))).orElseThrow();
        Wearing nextDay = new Wearing(((AdaptiveModel) updated).newSession());
        assertThat(nextDay.playFrozen(data.stream(3, 3, band(-1, 2), EIGHT))).isGreaterThan(90);
    }

    @Test
    void movementsThatWereNeverCalibratedStayUnknownAndDoNoHarm() throws InterruptedException {
        Wearing wearing = new Wearing(calibrated.newSession());
        wearing.play(data.stream(1, 3, EIGHT));
        Kanoga.Stream others = data.stream(1, 3, UNCALIBRATED);
        double rejected = shareOfNone(wearing.model, others);
        assertThat(rejected).isGreaterThan(2 * shareOfNone(wearing.model, data.stream(1, 3, EIGHT)));
        double before = wearing.playFrozen(data.stream(1, 3, EIGHT));
        wearing.repeatForTenMinutes(data.stream(1, 1, UNCALIBRATED));
        assertThat(shareOfNone(wearing.model, others)).isGreaterThan(0.8 * rejected);
        assertThat(wearing.playFrozen(data.stream(1, 3, EIGHT))).isGreaterThan(before - 1.5);
    }

    @Test
    void signalThatIsNotTheWearersIsNoneOfTheseAndTeachesNothing() throws InterruptedException {
        Random random = new Random(1);
        UnaryOperator<double[]> shorted = frame -> {
            double[] same = new double[8];
            Arrays.fill(same, 50 * random.nextGaussian());
            return same;
        };
        Wearing wearing = new Wearing(calibrated.newSession());
        wearing.play(data.stream(2, 1, shorted, EIGHT));
        assertThat(shareOfNone(wearing.model, data.stream(2, 1, shorted, EIGHT)))
                .isEqualTo(1);
        Scores.assertAlike(calibrated.newSession(), wearing.model, data.calibration(2, 8), 0);
    }

    @Test
    void aSavedModelGoesOnExactlyAsTheOriginal() throws InterruptedException {
        Wearing original = new Wearing(calibrated.newSession());
        original.play(data.stream(2, 1, band(-1, 1), 1, 2, 3));
        Wearing loaded =
                new Wearing((AdaptiveModel) LEARNER.load(original.model.save().orElseThrow()));
        for (Wearing wearing : new Wearing[] {original, loaded}) wearing.play(data.stream(2, 3, band(-1, 1), EIGHT));
        Scores.assertAlike(original.model, loaded.model, data.calibration(2, 8, band(-1, 1)), 0);
    }
}
