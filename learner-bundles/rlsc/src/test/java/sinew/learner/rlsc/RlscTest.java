package sinew.learner.rlsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.api.BadInputException;
import sinew.api.learner.Examples;
import sinew.api.learner.Model;
import sinew.testsupport.learner.ExactLearner;
import sinew.testsupport.learner.Scores;

class RlscTest extends ExactLearner {
    RlscTest() {
        super(new Rlsc());
    }

    @Test
    void solvesTheNormalEquationsWithNoIntercept() throws InterruptedException {
        // X'X + I = [3 1; 1 2], whose inverse is [2 -1; -1 3] / 5, so a has the weights (2, -1) / 5 and b (1, 2) / 5.
        Examples examples = Examples.ofClasses(List.of("a", "b"))
                .add("a", new double[] {1, 0})
                .add("b", new double[] {1, 1})
                .build();
        Model model = learner("lambda", 1).fit(examples);
        assertThat(Scores.of(model, 2, 5, 15)).containsExactly(new double[] {-1, 7}, within(1e-12));
    }

    @Test
    void refusesALambdaOfZero() {
        assertThatThrownBy(() -> learner("lambda", 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lambda");
    }
}
