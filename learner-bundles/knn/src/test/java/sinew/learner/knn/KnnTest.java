package sinew.learner.knn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Examples;
import sinew.testsupport.learner.BuiltInLearner;
import sinew.testsupport.learner.Scores;

class KnnTest extends BuiltInLearner {
    private static final Examples POINTS = Examples.ofClasses(List.of("a", "b"))
            .add("a", new double[][] {{9, 9}, {0, 3}, {4, 0}})
            .add("b", new double[][] {{2, 2}, {0, -5}})
            .build();

    KnnTest() {
        super(new Knn());
    }

    @Test
    void theNearestByEuclideanDistanceVote() throws InterruptedException {
        // From the origin, in order: b at 2.83, a at 3, a at 4, b at 5.
        assertThat(Scores.of(learner("k", 1).fit(POINTS), 2, 0, 0)).containsExactly(0, 1);
        assertThat(Scores.of(learner("k", 3).fit(POINTS), 2, 0, 0)).containsExactly(2.0 / 3, 1.0 / 3);
        assertThat(Scores.of(learner("k", 4).fit(POINTS), 2, 0, 0)).containsExactly(0.5, 0.5);
    }

    @Test
    void allRowsVoteWhenThereAreFewerThanK() throws InterruptedException {
        assertThat(Scores.of(learner("k", 99).fit(POINTS), 2, 0, 0)).containsExactly(0.6, 0.4);
    }
}
