package sinew.learner.rlsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.testsupport.learner.ExactLearner;
import sinew.testsupport.learner.Scores;

class RidgeTest extends ExactLearner {
    private static final double[][] EFFORTS = {{1}, {2}, {3}};
    private static final double[][] ANGLES = {{110, -1}, {120, -2}, {130, -3}};

    RidgeTest() {
        super(new Ridge());
    }

    private static Examples glove(double[][] angles, double[][] efforts) {
        return Examples.ofTargets(List.of("thumb", "rest")).add(angles, efforts).build();
    }

    @Test
    void continuousTargetsGetAFreeInterceptAndAreNotClipped() throws InterruptedException {
        // About the means, the slopes are 20 / (2 + 2) and -2 / (2 + 2).
        Model model = learner("lambda", 2).fit(glove(ANGLES, EFFORTS));
        assertThat(Scores.of(model, 2, 4)).containsExactly(new double[] {130, -3}, within(1e-9));
    }

    @Test
    void theInterceptCanBeLeftOut() throws InterruptedException {
        Model model = learner("lambda", 2, "intercept", "off").fit(glove(ANGLES, EFFORTS));
        assertThat(Scores.of(model, 2, 1)).containsExactly(new double[] {740.0 / 16, -14.0 / 16}, within(1e-9));
    }

    @Test
    void anUpdateOfContinuousTargetsEqualsTheBatchFit() throws InterruptedException {
        Learner learner = learner("lambda", 2);
        Model first = learner.fit(glove(new double[][] {ANGLES[0]}, new double[][] {EFFORTS[0]}));
        Examples later = glove(new double[][] {ANGLES[1], ANGLES[2]}, new double[][] {EFFORTS[1], EFFORTS[2]});
        Model model =
                learner.update(learner.load(first.save().orElseThrow()), later).orElseThrow();
        assertThat(Scores.of(model, 2, 4)).containsExactly(new double[] {130, -3}, within(1e-9));
    }

    @Test
    void restWinsUntilAnActionPassesTheDeadBand() throws InterruptedException {
        // Each action has the weight 3 / (9 + 1) on its own feature.
        Examples examples = Examples.ofClasses(List.of("close", "rest", "flex"))
                .add("close", new double[] {3, 0})
                .add("rest", new double[] {0, 0})
                .add("flex", new double[] {0, 3})
                .build();
        Model model = learner().load(learner().fit(examples).save().orElseThrow());
        assertThat(Scores.of(model, 3, 0, 0)).containsExactly(0, 1, 0);
        assertThat(Scores.winner(Scores.of(model, 3, 0.99, 0.5))).isEqualTo(1);
        assertThat(Scores.winner(Scores.of(model, 3, 1.01, 0.5))).isZero();
        assertThat(Scores.of(model, 3, 2, 5)).containsExactly(new double[] {0.6, 0, 1.5}, within(1e-12));
    }

    @Test
    void copesWithHugeFeaturesThatAreCopiesOfEachOther() throws InterruptedException {
        double[][] twins = {{0x1p40, 0x1p40}, {0x1p40, 0x1p40}, {0x1p40, 0x1p40}, {0x1p40, 0x1p40}};
        Examples examples = Examples.ofTargets(List.of("angle"))
                .add(new double[][] {{1}, {2}, {3}, {4}}, twins)
                .build();
        assertThat(Scores.of(learner("intercept", "off").fit(examples), 1, twins[0])[0])
                .isCloseTo(2.5, within(1e-6));
    }
}
