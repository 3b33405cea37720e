package sinew.controller.gesture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sinew.testsupport.plugin.Waves.steady;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.testkit.FakeCalibration;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Hand;

class GestureTest {
    private final FakeCalibration wearer = Hand.classified("rest", "close", "open", "pinch", "extend+pronate", "wave");

    private Hand hand(Object... settings) {
        return new Hand(new Gesture(), wearer, settings);
    }

    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(
                Contracts.of(new Gesture()),
                Contracts.of(new Gesture(), "proportional", true, "ramp", true, "reject", 0.9));
    }

    @Test
    void aGestureMovesAllItsJointsAndOthersMoveNothing() {
        Hand hand = hand("vote", 1, "speed", 2);
        hand.decide("close", "close", "open", "extend+pronate").assertAt(0.1, 0.6, 0.4);
        hand.decide("rest", "wave").assertAt(0.1, 0.6, 0.4);
        assertThat(hand.reported()).isEqualTo("wave");
    }

    @Test
    void theVoteOverrulesAStrayDecisionAndATieGoesToTheLatest() {
        Hand hand = hand();
        assertThat(hand.decide("rest", "rest", "close").reported()).isEqualTo("rest");
        assertThat(hand.decide("close").reported()).isEqualTo("close");
        assertThat(hand.decide("open").reported()).isEqualTo("close");
        assertThat(hand.decide("open").reported()).isEqualTo("open");
    }

    @Test
    void aHoldClearsTheVote() {
        assertThat(hand().decide("close", "close", "close")
                        .resume()
                        .decide("rest")
                        .reported())
                .isEqualTo("rest");
    }

    @Test
    void doubtfulDecisionsVoteForStandingStill() {
        Hand hand = hand("reject", 0.9, "vote", 3)
                .decide("close", 0.9)
                .decide("close", 0.5)
                .decide("close", 0.95);
        hand.assertAt(0, 0.5, 0.5);
        assertThat(hand.reported()).isEmpty();
        hand.decide("close", 0.91).assertAt(0.05, 0.5, 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "true"})
    void theRampRisesByOneAndFallsByTwo(String ramp) {
        Hand hand = hand("vote", 1, "ramp", ramp).decide("close", "close", "close", "close");
        hand.assertAt(0.05, 0.5, 0.5);
        assertThat(hand.decide("rest", "close").speed()).isEqualTo(0.3);
    }

    @Test
    void aBadRampIsRefused() {
        assertThatThrownBy(() -> hand("ramp", "-1"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("ramp");
    }

    @Test
    void aGainScalesOneGesture() {
        new Hand(new Gesture(), wearer.withGain("close", 1.5).withGain("open", 0.5), "vote", 1)
                .decide("close", "open")
                .assertAt(0.05, 0.5, 0.5);
    }

    @Test
    void proportionalSpeedIsTheSquareOfTheEffort() {
        FakeCalibration calibrated = Hand.classified("rest", "close", "open")
                .withWindows(
                        Map.of("close", List.of(steady(3, 2, 0), steady(5, 2, 0)), "open", List.of(steady(0, 0, 0))))
                .withGain("close", 2);
        Hand hand = new Hand(new Gesture(), calibrated, "vote", 1, "proportional", true);
        assertThat(hand.contract(2, 1, 9).decide("close").speed()).isEqualTo(0.5);
        assertThat(hand.contract(8, 4, 0).decide("close").speed()).isEqualTo(1);
        hand.decide("open", "rest").assertAt(0.075, 0.5, 0.5);
        hand.assertStepsWithoutAllocating("close");
    }

    @Test
    void aHandThatMayHoldSomethingKeepsItsGrip() {
        Hand hand = hand("vote", 1, "speed", 5);
        assertThat(hand.decide("close", "close", "pinch").grip()).isEqualTo("power");
        hand.assertAt(0.75, 0.5, 0.5);
        assertThat(hand.decide("open", "pinch").grip()).isEqualTo("power");
        assertThat(hand.decide("open", "open", "open", "pinch").grip()).isEqualTo("pinch");
    }

    @Test
    void aHandAsOpenAsItsLimitAllowsChangesGrip() {
        Hand hand = hand("vote", 1).limitOpening(0.3);
        assertThat(hand.decide("open", "open", "pinch").grip()).isEqualTo("pinch");
    }

    @Test
    void aRestoredControllerKnowsHowFarTheHandCanOpen() {
        Hand hand = hand("vote", 1).limitOpening(0.3).decide("open", "open", "open");
        assertThat(hand.restoreIntoNewController().decide("pinch").grip()).isEqualTo("pinch");
    }

    @Test
    void aGestureMovesAFurtherJointTogetherWithTheHand() {
        Hand hand = new Hand(
                new Gesture(),
                Hand.classified("rest", "close+bend").withLimb(Limb.DEFAULT.with("elbow", "straighten", "bend", 0.25)));

        hand.decide("close+bend", "close+bend").assertAt(0.1, 0.5, 0.5);
        assertThat(hand.position("elbow")).isCloseTo(0.35, within(1e-12));
        hand.assertStepsWithoutAllocating("close+bend");
    }
}
