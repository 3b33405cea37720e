package sinew.learner.rlsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.numerics.Vectors;
import sinew.testsupport.learner.BuiltInLearner;
import sinew.testsupport.learner.Clouds;
import sinew.testsupport.learner.Scores;

class KernelRlscTest extends BuiltInLearner {
    private static final Examples CROSSED = Examples.ofClasses(List.of("same", "different"))
            .add("same", new double[][] {{0, 0}, {1, 1}, {0.2, 0.1}})
            .add("different", new double[][] {{0, 1}, {1, 0}})
            .build();

    /** From scikit-learn's KernelRidge(alpha=0.1, kernel="rbf", gamma=1.5), at (0.3, 0.6). */
    private static final double[] EXPECTED = {0.6384972104, 0.4847744205};

    KernelRlscTest() {
        super(new KernelRlsc());
    }

    @Test
    void equalsScikitLearn() throws InterruptedException {
        assertThat(Scores.of(learner("gamma", 1.5, "lambda", 0.1).fit(CROSSED), 2, 0.3, 0.6))
                .containsExactly(EXPECTED, within(1e-9));
    }

    @Test
    void randomFeaturesWithTheSameSettingsScatterAroundIt() throws InterruptedException {
        int seeds = 20;
        double[] mean = new double[2];
        for (int seed = 0; seed < seeds; seed++) {
            Settings settings = Settings.of("gamma", 1.5, "lambda", 0.1, "size", 300, "seed", seed);
            Learner random = new RfRlsc().create(Setup.of(Signal.of(8, 200)).withSettings(settings));
            Vectors.addScaled(mean, 1.0 / seeds, Scores.of(random.fit(CROSSED), 2, 0.3, 0.6));
        }
        assertThat(mean).containsExactly(EXPECTED, within(0.05));
    }

    @Test
    void refusesMoreWindowsThanItHasRoomFor() {
        assertThatThrownBy(() -> learner().fit(Clouds.of("ab", 1001, 0.2, 1).as("ab")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("2002", "--thin");
    }
}
