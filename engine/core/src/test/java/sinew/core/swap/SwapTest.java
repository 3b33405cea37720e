package sinew.core.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.api.output.State;
import sinew.core.configuration.Configuration;
import sinew.core.plugin.Kind;
import sinew.core.testing.ToyPlugins;
import sinew.core.testing.ToySession;

/** Changes to a running session, with no framework and no thread. */
class SwapTest {
    private final ToySession toy = new ToySession();

    private void assertAnActiveDecisionAtEveryStep() {
        toy.perform("rest", 0.1);
        assertThat(toy.steps).extracting(step -> step.decision().state()).containsOnly(State.ACTIVE);
        assertThat(toy.steps.stream().map(step -> step.decision().sample()).toList())
                .isEqualTo(LongStream.iterate(10, at -> at <= toy.status().samples(), at -> at + 5)
                        .boxed()
                        .toList());
    }

    @Test
    void theOldLearnerDecidesUntilASlowOneIsReadyAndNoStepIsLost() throws InterruptedException {
        toy.plugins.add(Kind.LEARNER, "slow", (LearnerFactory) setup -> examples -> {
            toy.perform("close", 3);
            return ToyPlugins.nearestMean(examples);
        });
        toy.use("learner", "slow");
        assertThat(toy.hand()).isEqualTo(1);
        assertThat(toy.steps).extracting(step -> step.decision().learner()).containsOnly("nearest");
        assertAnActiveDecisionAtEveryStep();
        assertThat(toy.steps.get(toy.steps.size() - 1).decision().learner()).isEqualTo("slow");
    }

    @Test
    void aLearnerThatFailsItsDryRunIsRefusedAndChangesNothing() {
        toy.plugins.add(Kind.LEARNER, "broken", (LearnerFactory)
                setup -> examples -> () -> (features, scores) -> scores[0] = Double.NaN);
        Configuration before = toy.session.configuration();
        assertThatThrownBy(() -> toy.use("learner", "broken")).hasMessageContainingAll("broken", "NaN");
        assertThat(toy.session.configuration()).isSameAs(before);
        assertThat(toy.session.history()).hasSize(1);
        assertAnActiveDecisionAtEveryStep();
    }

    @Test
    void undoIsOneMoreRevision() throws InterruptedException {
        toy.use("learner", "other");
        toy.session.undo();
        assertThat(toy.session.history())
                .extracting(revision ->
                        revision.configuration().pipeline().learner().id())
                .containsExactly("nearest", "other", "nearest");
        assertAnActiveDecisionAtEveryStep();
    }

    @Test
    void aStoppedBundleHoldsTheHandAndControlReturnsWithIt() {
        toy.perform("close", 0.5);
        double grasp = toy.hand();
        toy.plugins.stop("nearest");
        toy.perform("open", 1);
        assertThat(toy.status().reason()).contains("toy.nearest");
        assertThat(toy.hand()).isEqualTo(grasp).isPositive();
        toy.plugins.start("nearest");
        toy.perform("open", 1);
        assertThat(toy.hand()).isZero();
    }

    @Test
    void aLostBuildIsGivenBackByTheMaintenanceAndNotByWhoeverAsks() throws InterruptedException {
        AtomicInteger closed = new AtomicInteger();
        toy.plugins.add(Kind.LEARNER, "counting", (LearnerFactory) setup -> new Learner() {
            @Override
            public Model fit(Examples examples) {
                return ToyPlugins.nearestMean(examples);
            }

            @Override
            public void close() {
                closed.incrementAndGet();
            }
        });
        toy.use("learner", "counting");
        toy.scheduler.stall("maintenance", 1);
        toy.plugins.stop("direct");
        assertThat(toy.status().state()).isEqualTo(State.HOLD);
        assertThatThrownBy(toy.session::model).hasMessageContaining("no pipeline is in force");
        assertThat(closed).hasValue(0);
        toy.perform("rest", 2);
        assertThat(closed).hasValue(1);
    }

    @Test
    void theStatusIsReadWhileTheLoopStandsStill() {
        toy.perform("close", 0.5);
        toy.scheduler.stall("loop", 60);
        long before = toy.scheduler.now();
        assertThat(toy.hand()).isPositive();
        assertThat(toy.scheduler.now()).isEqualTo(before);
    }
}
