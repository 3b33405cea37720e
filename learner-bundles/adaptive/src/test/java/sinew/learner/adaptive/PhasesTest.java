package sinew.learner.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.learner.Examples;
import sinew.api.learner.Model;
import sinew.api.learner.Phase;
import sinew.api.learner.Predictor;
import sinew.testsupport.learner.BuiltInLearner;
import sinew.testsupport.learner.Scores;

class PhasesTest extends BuiltInLearner {
    private static final List<String> LABELS = List.of("rest", "close", "open");
    private static final double[] REST = {0, 0, 0, 0, 0, 0};
    private static final double[] CLOSE = {9, 9, 0, 0, 0, 9};
    private static final double[] OPEN = {0, 0, 9, 9, 9, 0};
    private static final double[] ONSET = {9, 9, 6, 0, 0, 12};

    /** Letting go of a fist uses the muscles that open the hand. */
    private static final double[] RELEASE = {0, 3, 6, 6, 9, 0};

    private final Random random = new Random(1);
    private final List<String> warnings = new ArrayList<>();

    PhasesTest() {
        super(new Phases());
    }

    private double[][] around(double[] centre) {
        return Stream.generate(() -> Algebra.blend(
                        1,
                        centre,
                        1,
                        random.doubles(6).map(any -> random.nextGaussian()).toArray()))
                .limit(60)
                .toArray(double[][]::new);
    }

    private Examples.Builder holds(double[] close, double[] open) {
        return Examples.ofClasses(LABELS)
                .add("rest", around(REST))
                .add("close", around(close))
                .add("open", around(open));
    }

    private Model fit(Examples.Builder examples) throws InterruptedException {
        return new Phases()
                .create(Setup.of(Signal.of(6, 200)).withWarnings(warnings::add))
                .fit(examples.build());
    }

    private static String decide(Model model, double[] features) {
        Predictor predictor = model.predictor();
        double[] scores = new double[LABELS.size()];
        predictor.predict(features, scores);
        return predictor.noneOfThese() > 0.5 ? "none" : LABELS.get(Scores.winner(scores));
    }

    @Test
    void anOnsetCountsForItsGestureAndAReleaseForRestEvenAfterLoading() throws InterruptedException {
        Model steady = fit(holds(CLOSE, OPEN));
        assertThat(decide(steady, ONSET)).isEqualTo("none");
        assertThat(decide(steady, RELEASE)).isNotEqualTo("rest");
        Model whole = fit(holds(CLOSE, OPEN)
                .add("close", Collections.nCopies(60, Phase.ONSET), around(ONSET))
                .add("close", Collections.nCopies(60, Phase.IDLE), around(RELEASE)));
        Model loaded = learner().load(whole.save().orElseThrow());
        assertThat(Stream.of(REST, ONSET, CLOSE, RELEASE, OPEN).map(features -> decide(loaded, features)))
                .containsExactly("rest", "close", "close", "rest", "open");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aBlendOfGesturesAndWildSignalAreNoneOfThese() throws InterruptedException {
        Model model = fit(holds(CLOSE, OPEN));
        assertThat(decide(model, new double[] {9, 0, 9, 0, 9, 0})).isEqualTo("none");
        assertThat(decide(model, new double[] {900, 900, 0, 0, 0, 900})).isEqualTo("none");
    }

    @Test
    void gesturesThatCannotBeToldApartAreNamed() throws InterruptedException {
        fit(holds(CLOSE, CLOSE));
        fit(holds(CLOSE, REST));
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("'close' and 'open' cannot be told apart"),
                        second -> assertThat(second).startsWith("'open' has no contraction"));
    }
}
