package sinew.controller.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.api.controller.Calibration;
import sinew.api.controller.ControllerFactory;
import sinew.testkit.FakeCalibration;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Hand;

class RegressionControlTest {
    private final FakeCalibration wearer =
            Hand.regressed("rest", "close", "open", "flex", "extend", "pronate", "supinate");

    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(Contracts.of(new Direct()), Contracts.of(new Stepwise()));
    }

    @Test
    void directSetsPositionsAndReturnsAtRest() {
        Hand hand = new Hand(new Direct(), wearer);
        hand.regress(0, 0.6, 0.3, 0.1, 1.4, 0.25, 0).assertAt(0.6, 0.95, 0.75);
        hand.regress(1, -0.2, 0, 0, 0, 0, 0).assertAt(0, 0.5, 1);
        assertThat(hand.speed()).isZero();
        hand.assertStepsWithoutAllocating("close");
    }

    @Test
    void aJointWithoutCalibratedActionsStaysStill() {
        new Hand(new Direct(), Hand.regressed("rest", "flex")).regress(0, 1).assertAt(0, 0, 0.5);
    }

    @Test
    void stepwiseMovesByWhatPassesTheDeadBandAndStaysAtRest() {
        Hand hand = new Hand(new Stepwise(), wearer);
        hand.regress(0, 1.2, 0.65, 0.65, 0.3, 0, 1).assertAt(0.025, 0.475, 0.55);
        hand.regress(1, 0.3, 0, 0.2, 0, 0, 0).assertAt(0.025, 0.475, 0.55);
        hand.assertStepsWithoutAllocating("close");
    }

    @Test
    void aCombinedLabelAddsToEachOfItsActionsAfterItsGain() {
        FakeCalibration combined = Hand.regressed("close", "close+pronate").withGain("close+pronate", 2);
        new Hand(new Direct(), combined).regress(0.25, 0.2).assertAt(0.65, 0.5, 0.6);
        new Hand(new Stepwise(), combined, "deadband", 0, "speed", 2)
                .regress(0.25, 0.2)
                .assertAt(0.065, 0.5, 0.46);
    }

    @Test
    void theGripChangesOnlyFromAnOpenHand() {
        Hand hand = new Hand(new Direct(), Hand.regressed("close", "pinch"));
        assertThat(hand.regress(0.8, 0).regress(0, 0.8).grip()).isEqualTo("power");
        assertThat(hand.regress(0, 0).regress(0, 0.8).grip()).isEqualTo("pinch");
    }

    @Test
    void aClassifierIsRefusedEvenBeforeCalibration() {
        for (ControllerFactory factory : List.of(new Direct(), new Stepwise())) {
            assertThatThrownBy(() -> new Hand(factory, Hand.classified()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("ridge");
        }
    }

    @Test
    void bothMoveAFurtherJointByItsMotions() {
        Calibration wearer =
                Hand.regressed("straighten", "bend").withLimb(Limb.DEFAULT.with("elbow", "straighten", "bend", 0.25));
        Hand direct = new Hand(new Direct(), wearer);

        assertThat(direct.regress(0, 0.5).position("elbow")).isEqualTo(0.625);
        assertThat(direct.regress(0.5, 0).position("elbow")).isEqualTo(0.125);
        assertThat(direct.regress(0, 0).position("elbow")).isEqualTo(0.25);
        assertThat(new Hand(new Stepwise(), wearer).regress(0, 1).regress(0, 0).position("elbow"))
                .isCloseTo(0.3, within(1e-12));
    }

    @Test
    void directPutsAJointWhereItsOwnTargetSays() {
        Hand hand = new Hand(
                new Direct(),
                Hand.regressed("other", "elbow").withLimb(Limb.DEFAULT.with("elbow", "straighten", "bend", 0.25)));

        assertThat(hand.regress(1, 0.7).position("elbow")).isCloseTo(0.7, within(1e-12));
        assertThat(hand.regress(1, -3).position("elbow")).isZero();
        hand.assertAt(0, 0.5, 0.5);
        hand.assertStepsWithoutAllocating("elbow");
    }
}
