package sinew.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import sinew.api.learner.LearnerFactory;
import sinew.core.plugin.Kind;
import sinew.core.testing.ToyPlugins;
import sinew.core.testing.ToySession;
import sinew.output.abilityhand.AbilityHands;

/** After 300 ms without a frame the hand may move by itself, so frames must go on whatever the session is doing. */
class HandWatchdogTest {
    private final ToySession toy = new ToySession();
    private final Hand hand = new Hand(toy.scheduler::seconds, (index, before, actual) -> {});
    private double longestPause;

    @Test
    void itIsFedThroughHoldsSwapsSilenceAndAnUpdateOfItsOwnBundle() throws InterruptedException {
        toy.useOutput("hand", settings -> AbilityHands.open(hand, true, toy.scheduler::now));
        toy.scheduler.repeat("fingers", () -> {
            hand.advance(0.001);
            longestPause = Math.max(longestPause, hand.secondsWithoutAFrame());
            return TimeUnit.MILLISECONDS.toNanos(1);
        });
        toy.perform("close", 0.6);
        toy.session.setHeld(true);
        toy.perform("open", 0.2);
        double grasp = hand.index();

        toy.plugins.stop("nearest");
        toy.perform("open", 1);
        toy.plugins.add(Kind.LEARNER, "slow", (LearnerFactory) setup -> examples -> {
            toy.perform("open", 20);
            return ToyPlugins.nearestMean(examples);
        });
        toy.use("learner", "slow");
        toy.setLink(frame -> null);
        toy.perform("open", 5);
        toy.scheduler.stall("loop", 2);
        toy.perform("open", 3);
        assertThat(longestPause).isLessThanOrEqualTo(0.03);

        // Felix leaves up to 40 ms between the old bundle and the new.
        toy.plugins.stop("hand");
        toy.perform("open", 0.04);
        toy.plugins.start("hand");
        toy.perform("open", 1);
        assertThat(longestPause).isLessThan(0.1);
        assertThat(hand.index()).isCloseTo(grasp, within(0.01)).isGreaterThan(40);
    }
}
