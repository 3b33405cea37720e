package sinew.learner.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Examples;
import sinew.api.learner.Model;
import sinew.testsupport.learner.BuiltInLearner;
import sinew.testsupport.learner.Scores;

class BoostTest extends BuiltInLearner {
    BoostTest() {
        super(new Boost());
    }

    @Test
    void theFirstTreesTakeANewtonStepFromEvenOdds() throws InterruptedException {
        // Each side has residuals of 2 x 1/2 and curvatures of 2 x 1/4, so its leaves are +-0.3 x 1 / (1/2 + 1).
        Examples examples = Examples.ofClasses(List.of("a", "b"))
                .add("a", new double[][] {{1}, {2}})
                .add("b", new double[][] {{4}, {5}})
                .build();
        Model model = learner("trees", 1, "rate", 0.3).fit(examples);
        double sure = 1 / (1 + Math.exp(-0.4));
        assertThat(Scores.of(model, 2, 3)[0]).isCloseTo(sure, within(1e-12));
        assertThat(Scores.of(model, 2, 3.01)[1]).isCloseTo(sure, within(1e-12));
    }

    @Test
    void learnsAClassThatLiesOnBothSidesOfAnother() throws InterruptedException {
        Examples examples = Examples.ofClasses(List.of("outer", "inner"))
                .add("outer", new double[][] {{1}, {2}, {5}, {6}})
                .add("inner", new double[][] {{3}, {3.5}, {4}})
                .build();
        assertThat(Scores.accuracy(learner().fit(examples), examples)).isEqualTo(1);
    }
}
