package sinew.learner.lda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Examples;
import sinew.api.learner.Model;
import sinew.testsupport.learner.Clouds;
import sinew.testsupport.learner.ExactLearner;
import sinew.testsupport.learner.Scores;

class LdaTest extends ExactLearner {
    LdaTest() {
        super(new Lda());
    }

    @Test
    void scoresArePosteriorsUnderEqualPriors() throws InterruptedException {
        // Means 1 and 5, pooled variance (2 + 4) / (6 - 2) = 1.5, so the log-odds of b are 4 (x - 3) / 1.5.
        Examples examples = Examples.ofClasses(List.of("a", "b"))
                .add("a", new double[][] {{0}, {2}})
                .add("b", new double[][] {{4}, {6}, {4}, {6}})
                .build();
        Model model = learner("lambda", 1e-12).fit(examples);
        assertThat(Scores.of(model, 2, 3)).containsExactly(new double[] {0.5, 0.5}, within(1e-9));
        assertThat(Scores.of(model, 2, 3.375)[1]).isCloseTo(1 / (1 + Math.exp(-1)), within(1e-9));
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
