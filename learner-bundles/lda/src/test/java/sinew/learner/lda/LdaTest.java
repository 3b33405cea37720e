package sinew.learner.lda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.testsupport.learner.Clouds;
import sinew.testsupport.learner.ExactLearner;
import sinew.testsupport.learner.Scores;

class LdaTest extends ExactLearner {
    private static final Examples UNEQUAL = Examples.ofClasses(List.of("a", "b"))
            .add("a", new double[][] {{0}, {2}})
            .add("b", new double[][] {{4}, {6}, {4}, {6}})
            .build();

    LdaTest() {
        super(new Lda());
    }

    @Test
    void scoresArePosteriorsUnderEqualPriors() throws InterruptedException {
        // Means 1 and 5, pooled variance (2 + 4) / (6 - 2) = 1.5, so the log-odds of b are 4 (x - 3) / 1.5.
        Model model = learner("lambda", 1e-12).fit(UNEQUAL);
        assertThat(Scores.of(model, 2, 3)).containsExactly(new double[] {0.5, 0.5}, within(1e-9));
        assertThat(Scores.of(model, 2, 3.375)[1]).isCloseTo(1 / (1 + Math.exp(-1)), within(1e-9));
    }

    @Test
    void poolingByClassGivesEachCovarianceTheSameWeight() throws InterruptedException {
        // The variances are 2 and 4 / 3, so their mean is 5 / 3, and the log-odds of b are 4 (x - 3) / (5 / 3).
        Model model = learner("lambda", 1e-12, "pooling", "classes").fit(UNEQUAL);
        assertThat(Scores.of(model, 2, 3.5)[1]).isCloseTo(1 / (1 + Math.exp(-1.2)), within(1e-9));
    }

    @Test
    void poolingByClassAddsAClassExactlyAndAsksForARefitOfAKnownOne() throws InterruptedException {
        Learner learner = learner("pooling", "classes");
        Clouds first = Clouds.of("ab", 30, 0.4, 1);
        Clouds added = Clouds.of("c", 7, 0.9, 2);
        Model saved = learner.load(learner.fit(first.as("ab")).save().orElseThrow());
        Examples all = first.plus(added).as("abc");
        Scores.assertAlike(
                learner.fit(all), learner.update(saved, added.as("abc")).orElseThrow(), all, 1e-9);
        assertThat(learner.update(saved, Clouds.of("bc", 7, 0.4, 3).as("abc"))).isEmpty();
    }

    @Test
    void bothPoolingsAgreeWhenTheClassesHaveEquallyManyRows() throws InterruptedException {
        Examples equal = Clouds.of("abc", 30, 0.6, 1).as("abc");
        Model byClass = learner("lambda", 1e-12, "pooling", "classes").fit(equal);
        Scores.assertAlike(learner("lambda", 1e-12).fit(equal), byClass, equal, 1e-9);
    }

    @Test
    void theUnitsOfAFeatureDoNotMatter() throws InterruptedException {
        Clouds clouds = Clouds.of("abc", 30, 0.5, 1);
        Model plain = learner().fit(clouds.as("abc"));
        Model rescaled = learner().fit(clouds.map(LdaTest::inOtherUnits).as("abc"));
        double[] probe = {0.5, 0.4, 0.3, 0, 0, 0};
        assertThat(Scores.of(rescaled, 3, inOtherUnits(probe.clone())))
                .containsExactly(Scores.of(plain, 3, probe), within(1e-8));
    }

    private static double[] inOtherUnits(double[] row) {
        row[0] *= 1e-12;
        row[1] = 1e6 * row[1] + 1e9;
        return row;
    }

    @Test
    void aFeatureThatWasConstantIsIgnoredWhenItComesAlive() throws InterruptedException {
        Model model = learner()
                .fit(Clouds.of("abc", 37, 0.5, 1)
                        .plus(Clouds.of("a", 12, 0.5, 2))
                        .map(row -> {
                            row[5] = 0.1;
                            return row;
                        })
                        .as("abc"));
        assertThat(Scores.of(model, 3, 0.5, 0.4, 0, 0, 0, 99)).isEqualTo(Scores.of(model, 3, 0.5, 0.4, 0, 0, 0, 0.1));
    }
}
