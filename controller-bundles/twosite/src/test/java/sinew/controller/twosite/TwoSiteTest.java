package sinew.controller.twosite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.testsupport.plugin.Waves.steady;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.BadInputException;
import sinew.testkit.FakeCalibration;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Hand;

/** Channel 3 opens, from 10 (a tenth of its maximum) to 100. Channel 1 closes, from 10 (rest's 4 + 3 × 2) to 50. */
class TwoSiteTest {
    private final FakeCalibration wearer = Hand.classified("rest", "open", "close")
            .withWindows(Map.of(
                    "rest",
                    List.of(steady(2, 1, 1), steady(6, 1, 1)),
                    "open",
                    List.of(steady(5, 200, 100)),
                    "close",
                    List.of(steady(50, 200, 5))));

    private Hand hand(Object... settings) {
        return new Hand(new TwoSite(), wearer, settings);
    }

    @TestFactory
    DynamicNode keepsTheContract() {
        return Contracts.of(new TwoSite());
    }

    @Test
    void aSiteDrivesAtItsLevelAfterATenthOfASecond() {
        Hand hand = hand().contract(30, 0, 0);
        hand.pass(2).assertAt(0, 0.5, 0.5);
        hand.pass(4).assertAt(0.1, 0.5, 0.5);
        assertThat(hand.reported()).isEqualTo("close");
        hand.contract(0, 0, 100).pass(3).assertAt(0.05, 0.5, 0.5);
        hand.assertStepsWithoutAllocating("rest");
    }

    @Test
    void theFirstSiteKeepsControlUntilItFallsWellBelowItsThreshold() {
        Hand hand = hand().contract(50, 0, 0).pass(3);
        hand.contract(8.5, 0, 100).pass(5).assertAt(0.05, 0.5, 0.5);
        hand.contract(7.5, 0, 100).pass(3).assertAt(0, 0.5, 0.5);
    }

    @Test
    void aRestoredControllerDrivesTheJointThatWasSelected() {
        Hand hand = hand().contract(50, 0, 100).pass(10).contract(0, 0, 0).pass(5);
        hand.restoreIntoNewController().contract(50, 0, 0).pass(3).assertAt(0, 0.45, 0.5);
    }

    @Test
    void tensingBothSelectsTheNextJointOnceBothHaveRelaxed() {
        Hand hand = hand().contract(50, 0, 0).pass(1).contract(50, 0, 100).pass(10);
        hand.contract(0, 0, 0).pass(3).contract(50, 0, 0).pass(10).assertAt(0, 0.5, 0.5);
        hand.contract(0, 0, 0).pass(4).contract(50, 0, 0).pass(3).assertAt(0, 0.45, 0.5);
        hand.contract(0, 0, 0)
                .pass(1)
                .contract(50, 0, 100)
                .pass(3)
                .contract(0, 0, 0)
                .pass(4);
        hand.contract(0, 0, 100).pass(3).assertAt(0, 0.45, 0.55);
    }

    @Test
    void channelsThresholdsAndGainsCanBeSet() {
        new Hand(new TwoSite(), wearer.withGain("close", 1.5), "open", 1, "close", 2, "thresholds", "20,100")
                .contract(19, 150, 100)
                .pass(3)
                .assertAt(0.0375, 0.5, 0.5);
    }

    @Test
    void aWeakChannelOfOneGestureIsPreferredToAStrongOneOfBoth() {
        FakeCalibration crosstalk = Hand.classified("extend", "flex")
                .withWindows(Map.of("extend", List.of(steady(0, 200, 20)), "flex", List.of(steady(30, 500, 0))));
        new Hand(new TwoSite(), crosstalk).contract(30, 0, 0).pass(3).assertAt(0.05, 0.5, 0.5);
    }

    @Test
    void nothingMovesUntilBothSitesAreKnown() {
        new Hand(new TwoSite(), Hand.classified("rest", "close"))
                .contract(50, 50, 0)
                .pass(9)
                .assertAt(0, 0.5, 0.5);
    }

    @ParameterizedTest
    @CsvSource({"open,4,no channel 4", "close,1,different", "thresholds,low,thresholds"})
    void badSettingsAreRefused(String key, String value, String complaint) {
        assertThatThrownBy(() -> hand("open", 1, key, value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }
}
