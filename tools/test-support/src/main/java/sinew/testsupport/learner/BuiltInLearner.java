package sinew.testsupport.learner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.BadInputException;
import sinew.api.PlainData;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.testkit.FakePrediction;
import sinew.testsupport.plugin.Allocations;
import sinew.testsupport.plugin.Contracts;

/** The testkit's contract, and what Sinew's own learners promise beyond it. A learner's test extends this. */
public abstract class BuiltInLearner {
    private static final Clouds TRAINING = Clouds.of("abc", 40, 0.15, 1);

    private final LearnerFactory factory;

    protected BuiltInLearner(LearnerFactory factory) {
        this.factory = factory;
    }

    /** A learner with these alternating keys and values. */
    protected final Learner learner(Object... settings) {
        return factory.create(Setup.of(Signal.of(8, 200)).withSettings(Settings.of(settings)));
    }

    @TestFactory
    DynamicNode keepsTheContract() {
        return Contracts.of(factory);
    }

    @Test
    void refusesANewerOrDamagedSavedModel() throws InterruptedException {
        PlainData data = learner().fit(TRAINING.as("abc")).save().orElseThrow();
        PlainData newer = new PlainData(data.version() + 1, data.tables(), data.texts());
        assertThatThrownBy(() -> learner().load(newer))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("version");
        data.tables().forEach((name, table) -> {
            double[][] torn = table.clone();
            torn[0] = Arrays.copyOf(table[0], table[0].length - 1);
            assertThatThrownBy(() -> learner().load(data.with(name, torn)), name)
                    .isInstanceOf(BadInputException.class);
        });
    }

    @Test
    void isAtLeast80PercentSureInsideAClass() throws InterruptedException {
        Model model = learner().fit(Clouds.of("abc", 60, 0.3, 1).as("abc"));
        Examples inside = Clouds.of("a", 30, 0.1, 2).as("abc");
        assertThat(IntStream.range(0, inside.size())
                        .mapToDouble(row -> FakePrediction.of(Scores.of(model, 3, inside.features(row)))
                                .confidence())
                        .average()
                        .orElseThrow())
                .isBetween(0.8, 1.0);
    }

    @Test
    void stopsEvenAShortFitWhenInterrupted() {
        Learner learner = learner();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> learner.fit(TRAINING.as("abc"))).isInstanceOf(InterruptedException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void predictsWithoutAllocatingFromTheStart() throws InterruptedException {
        Predictor predictor = learner().fit(TRAINING.as("abc")).predictor();
        double[] features = Clouds.centre("b");
        double[] scores = new double[3];
        Allocations.assertNone(() -> predictor.predict(features, scores));
    }

    @Test
    void givesAModelEvenWhenNoFeatureVaries() throws InterruptedException {
        Model model =
                learner().fit(TRAINING.map(row -> new double[Clouds.WIDTH]).as("abc"));
        assertThat(Scores.of(model, 3, Clouds.centre("a"))).hasSize(3);
    }

    @Test
    void refusesFeaturesThatAreNotNumbers() {
        Examples examples = TRAINING.plus(Clouds.of("a", 1, Double.NaN, 1)).as("abc");
        assertThatThrownBy(() -> learner().fit(examples))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("repetition 4");
    }

    @Test
    void takesContinuousTargetsOnlyIfItRegresses() throws InterruptedException {
        double[][] line = {{1}, {2}, {3}};
        Examples examples = Examples.ofTargets(List.of("angle")).add(line, line).build();
        Learner learner = learner();
        if (learner.regresses()) {
            assertThat(Scores.of(learner.fit(examples), 1, 2)[0]).isBetween(1.5, 2.5);
        } else {
            assertThatThrownBy(() -> learner.fit(examples))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("continuous");
        }
    }
}
