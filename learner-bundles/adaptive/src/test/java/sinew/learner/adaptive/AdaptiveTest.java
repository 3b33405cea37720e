package sinew.learner.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Examples;
import sinew.api.learner.Model;
import sinew.testsupport.learner.BuiltInLearner;
import sinew.testsupport.learner.Clouds;
import sinew.testsupport.learner.Scores;

class AdaptiveTest extends BuiltInLearner {
    AdaptiveTest() {
        super(new Adaptive());
    }

    @Test
    void anUpdateAddsAClassAndKeepsTheOthers() throws InterruptedException {
        Model two = learner().fit(Clouds.of("ab", 40, 0.15, 1).as("ab"));
        Model three =
                learner().update(two, Clouds.of("c", 40, 0.15, 2).as("abc")).orElseThrow();
        assertThat(Scores.accuracy(three, Clouds.of("abc", 40, 0.15, 3).as("abc")))
                .isGreaterThan(0.95);
    }

    @Test
    void takesThousandsOfFeatures() throws InterruptedException {
        Random random = new Random(1);
        Clouds wide = Clouds.of("abc", 40, 0.15, 1).map(row -> widen(row, random));
        Model loaded = learner().load(learner().fit(wide.as("abc")).save().orElseThrow());
        Examples test =
                Clouds.of("abc", 20, 0.15, 2).map(row -> widen(row, random)).as("abc");
        assertThat(Scores.accuracy(loaded, test)).isGreaterThan(0.95);
    }

    private static double[] widen(double[] row, Random random) {
        double[] wide = new double[2080];
        Arrays.setAll(wide, i -> row[i % row.length] + 0.1 * random.nextGaussian());
        return wide;
    }

    @Test
    void learnsNothingFromWindowsThatAreNotNumbers() throws InterruptedException {
        AdaptiveModel model =
                (AdaptiveModel) learner().fit(Clouds.of("ab", 40, 0.15, 1).as("ab"));
        double[][] rows = new double[model.batchSize()][Clouds.WIDTH];
        for (int i = 0; i < rows.length; i++) rows[i][0] = i % 2 == 0 ? Double.NaN : 1e300;
        assertThat(model.adapt(rows)).isSameAs(model);
    }
}
