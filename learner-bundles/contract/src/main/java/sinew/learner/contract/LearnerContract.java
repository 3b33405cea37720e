package sinew.learner.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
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

/** What holds for every built-in learner. A learner's own test extends this. */
public abstract class LearnerContract {
    private static final Clouds TRAINING = Clouds.of("abc", 40, 0.15, 1);
    private static final Clouds TEST = Clouds.of("abc", 40, 0.15, 2);

    private final LearnerFactory factory;

    protected LearnerContract(LearnerFactory factory) {
        this.factory = factory;
    }

    /** A learner with these alternating keys and values. */
    protected final Learner learner(Object... settings) {
        return factory.create(Setup.of(Signal.of(8, 200)).withSettings(Settings.of(settings)));
    }

    private Model fitted() throws InterruptedException {
        return learner().fit(TRAINING.as("abc"));
    }

    @Test
    void tellsSeparateClassesApart() throws InterruptedException {
        assertThat(Scores.accuracy(fitted(), TEST.as("abc"))).isGreaterThan(0.95);
    }

    @Test
    void tellsTwoClassesApartWhicheverComesFirst() throws InterruptedException {
        for (String outputs : List.of("ab", "ba")) {
            Model model = learner().fit(Clouds.of("ab", 40, 0.15, 1).as(outputs));
            assertThat(Scores.accuracy(model, Clouds.of("ab", 40, 0.15, 2).as(outputs)))
                    .isGreaterThan(0.95);
        }
    }

    @Test
    void theSameExamplesGiveTheSameModel() throws InterruptedException {
        Scores.assertAlike(fitted(), fitted(), Clouds.of("abc", 20, 0.6, 3).as("abc"), 0);
    }

    @Test
    void aLoadedModelPredictsAsItDidBeforeSaving() throws InterruptedException {
        Model model = fitted();
        Model loaded = learner().load(model.save().orElseThrow());
        Scores.assertAlike(model, loaded, Clouds.of("abc", 20, 0.6, 3).as("abc"), 0);
    }

    @Test
    void refusesANewerOrDamagedSavedModel() throws InterruptedException {
        PlainData data = fitted().save().orElseThrow();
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
    void isSurerInsideAClassThanOnItsBorder() throws InterruptedException {
        Model model = learner().fit(Clouds.of("abc", 60, 0.3, 1).as("abc"));
        double inside = meanConfidence(model, Clouds.of("a", 30, 0.1, 2));
        double border = meanConfidence(model, Clouds.of("a", 30, 0.1, 2).map(row -> {
            row[0] -= 0.5;
            row[1] += 0.5;
            return row;
        }));
        assertThat(inside).isBetween(0.8, 1.0).isGreaterThan(border + 0.05);
    }

    private static double meanConfidence(Model model, Clouds clouds) {
        Examples rows = clouds.as("abc");
        double sum = 0;
        for (int row = 0; row < rows.size(); row++) sum += Scores.confidence(Scores.of(model, 3, rows.features(row)));
        return sum / rows.size();
    }

    @Test
    void stopsWhenInterrupted() {
        Learner learner = learner();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> learner.fit(TRAINING.as("abc"))).isInstanceOf(InterruptedException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void predictsWithoutAllocating() throws InterruptedException {
        Predictor predictor = fitted().predictor();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] features = Clouds.centre("b");
        double[] scores = new double[3];
        // The JVM itself allocates now and then while it links and compiles, so the quietest round counts.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 50; i++) predictor.predict(features, scores);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
        assertThat(features).isEqualTo(Clouds.centre("b"));
    }

    @Test
    void leavesItsExamplesAsTheyWere() throws InterruptedException {
        Examples examples = TRAINING.map(row -> row).as("abc");
        Learner learner = learner();
        learner.update(learner.fit(examples), examples);
        Examples original = TRAINING.as("abc");
        for (int row = 0; row < examples.size(); row++) {
            assertThat(examples.features(row)).isEqualTo(original.features(row));
            assertThat(examples.target(row)).isEqualTo(original.target(row));
        }
    }

    @Test
    void copesWithConstantFeatures() throws InterruptedException {
        Model model =
                learner().fit(TRAINING.map(LearnerContract::flattenLastTwo).as("abc"));
        assertThat(Scores.accuracy(
                        model, TEST.map(LearnerContract::flattenLastTwo).as("abc")))
                .isGreaterThan(0.95);
    }

    private static double[] flattenLastTwo(double[] row) {
        row[Clouds.WIDTH - 2] = 0;
        row[Clouds.WIDTH - 1] = 0.1;
        return row;
    }

    @Test
    void givesFiniteScoresWhenNoFeatureVaries() throws InterruptedException {
        Model model =
                learner().fit(TRAINING.map(row -> new double[Clouds.WIDTH]).as("abc"));
        assertThat(Scores.of(model, 3, Clouds.centre("a"))).hasSize(3);
    }

    @Test
    void copesWithClassesOfOneRow() throws InterruptedException {
        Model model = learner().fit(TRAINING.plus(Clouds.of("d", 1, 0.15, 4)).as("abcd"));
        assertThat(Scores.accuracy(model, TEST.as("abcd"))).isGreaterThan(0.95);
        Model tiny = learner().fit(Clouds.of("ab", 1, 0.15, 4).as("ab"));
        assertThat(Scores.of(tiny, 2, Clouds.centre("a"))).hasSize(2);
    }

    @Test
    void neverDecidesOnAClassWithoutRows() throws InterruptedException {
        Model model = learner().load(learner().fit(TRAINING.as("dabec")).save().orElseThrow());
        assertThat(Scores.accuracy(model, TEST.as("dabec"))).isGreaterThan(0.95);
        Examples strays = Clouds.of("de", 50, 3, 5).as("dabec");
        assertThat(Scores.accuracy(model, strays)).isZero();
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
