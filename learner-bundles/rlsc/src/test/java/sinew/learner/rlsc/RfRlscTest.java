package sinew.learner.rlsc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Examples;
import sinew.testsupport.learner.ExactLearner;
import sinew.testsupport.learner.Scores;

class RfRlscTest extends ExactLearner {
    private static final Examples CROSSED = Examples.ofClasses(List.of("same", "different"))
            .add("same", new double[][] {{0, 0}, {1, 1}})
            .add("different", new double[][] {{0, 1}, {1, 0}})
            .build();

    RfRlscTest() {
        super(new RfRlsc());
    }

    @Test
    void learnsWhatNoLineSeparates() throws InterruptedException {
        assertThat(Scores.accuracy(learner().fit(CROSSED), CROSSED)).isEqualTo(1);
    }

    @Test
    void theAutomaticGammaIsEightOverTheNumberOfFeatures() throws InterruptedException {
        Scores.assertAlike(learner("gamma", 4).fit(CROSSED), learner().fit(CROSSED), CROSSED, 0);
    }

    @Test
    void anotherSeedGivesAnotherModel() throws InterruptedException {
        assertThat(Scores.of(learner("seed", 1).fit(CROSSED), 2, 0.2, 0.3))
                .isNotEqualTo(Scores.of(learner("seed", 2).fit(CROSSED), 2, 0.2, 0.3));
    }
}
