package sinew.learner.svm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Examples;
import sinew.api.learner.Model;
import sinew.testsupport.learner.BuiltInLearner;
import sinew.testsupport.learner.Scores;

class SvmTest extends BuiltInLearner {
    private static final Examples PAIR = Examples.ofClasses(List.of("a", "b"))
            .add("b", new double[] {2, 0})
            .add("a", new double[] {0, 0})
            .build();

    SvmTest() {
        super(new Svm());
    }

    private static double decisionValue(Model model, double... features) {
        double[] scores = Scores.of(model, 2, features);
        return Math.log(scores[1] / scores[0]) / 3;
    }

    @Test
    void theLinearBoundaryLiesHalfwayWithBothPointsOnTheMargin() throws InterruptedException {
        Model model = learner("kernel", "linear").fit(PAIR);
        assertThat(decisionValue(model, 1, 7)).isCloseTo(0, within(1e-6));
        assertThat(decisionValue(model, 2, 0)).isCloseTo(1, within(1e-6));
        assertThat(Scores.of(model, 2, -1e9, 0)).containsExactly(new double[] {1, 0}, within(1e-12));
    }

    @Test
    void theGaussianKernelHasOneOverTheFeaturesAsItsGamma() throws InterruptedException {
        // With gamma 1/2, both points have the weight 1 / (1 - exp(-2)).
        double expected = (Math.exp(-0.5) - Math.exp(-4.5)) / (1 - Math.exp(-2));
        assertThat(decisionValue(learner().fit(PAIR), 3, 0)).isCloseTo(expected, within(1e-6));
    }

    @Test
    void theCostBoundsTheWeights() throws InterruptedException {
        assertThat(decisionValue(learner("c", 0.1).fit(PAIR), 2, 0)).isCloseTo(0.1 * (1 - Math.exp(-2)), within(1e-6));
    }
}
