package sinew.learner.svm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Examples;
import sinew.testsupport.learner.BuiltInLearner;
import sinew.testsupport.learner.Scores;

class RfSvmTest extends BuiltInLearner {
    private static final Examples CROSSED = Examples.ofClasses(List.of("same", "different"))
            .add("same", new double[][] {{0, 0}, {1, 1}})
            .add("different", new double[][] {{0, 1}, {1, 0}})
            .build();

    RfSvmTest() {
        super(new RfSvm());
    }

    @Test
    void learnsWhatNoLineSeparates() throws InterruptedException {
        assertThat(Scores.accuracy(learner().fit(CROSSED), CROSSED)).isEqualTo(1);
    }

    @Test
    void theLibrarysOwnSolverStopsWhenInterrupted() throws InterruptedException {
        learner().fit(CROSSED);
        Problem problem = new Problem();
        problem.l = 2;
        problem.n = 1;
        problem.bias = -1;
        problem.x = new Feature[][] {{new FeatureNode(1, -1)}, {new FeatureNode(1, 1)}};
        problem.y = new double[] {0, 1};
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Linear.train(problem, new Parameter(SolverType.L2R_L2LOSS_SVC, 1, 0.01)))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
