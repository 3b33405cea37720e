package sinew.output.abilityhand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.Pose;
import sinew.api.output.Decision;
import sinew.api.output.Output;
import sinew.api.output.State;

/** The output on a simulated clock. */
class HandOutputTest {
    private static final double[] ROUND_A_CUP = {30, 40, 40, 50, 10, -60};

    private final FakeHand hand = new FakeHand(ROUND_A_CUP);
    private long now;
    private Output output = open(false);

    private Output open(boolean resumed) {
        return new HandOutput(hand, new Requests(0x50), resumed, () -> now);
    }

    static Decision decision(State state, double closure, String grip) {
        return new Decision(0, state, "", 0, "lda", new Pose(closure, 0.5, 0.5), grip, List.of(), new double[0], -1, 0);
    }

    private void idle(int ticks) throws IOException {
        for (int i = 0; i < ticks; i++) {
            now += Output.IDLE_MILLIS * 1_000_000L;
            output.idle();
        }
    }

    private void decide(State state, double closure, String grip) throws IOException {
        output.send(decision(state, closure, grip));
        idle(30);
    }

    private void assertNeverLeft(double[] shape) {
        assertThat(hand.positions)
                .isNotEmpty()
                .allSatisfy(sent -> assertThat(sent).containsExactly(shape, within(0.01)));
    }

    @Test
    void beforeTheFirstActiveStepTheHandIsOnlyRead() throws IOException {
        assertThat(output.readBack()).isEmpty();
        decide(State.UNCALIBRATED, 0, "power");
        decide(State.HOLD, 1, "pinch");
        output.close();
        assertThat(hand.headers).hasSizeGreaterThanOrEqualTo(60).containsOnly(0xA2);
    }

    @Test
    void takingControlAtTheReadBackPositionMovesNothing() throws IOException {
        idle(2);
        double closure = output.readBack().orElseThrow().hand();
        assertThat(closure).isCloseTo(0.4, within(0.001));
        decide(State.ACTIVE, closure, "power");
        assertNeverLeft(ROUND_A_CUP);
    }

    @ParameterizedTest
    @CsvSource({
        "power,100,100,100,70,-70",
        "pinch,60,0,0,55,-75",
        "lateral,100,100,100,80,0",
        "point,0,100,100,70,-30",
        "tripod,60,60,0,55,-90"
    })
    void eachGripReachesTheFingersWithoutAJump(String grip, int index, int middle, int outer, int thumb, int rotator)
            throws IOException {
        decide(State.ACTIVE, 1, grip);
        assertThat(hand.degrees)
                .containsExactly(new double[] {index, middle, outer, outer, thumb, rotator}, within(0.01));
        decide(State.ACTIVE, 0, grip);
        assertThat(hand.degrees).containsOnly(0);
        double[] before = ROUND_A_CUP;
        for (double[] sent : hand.positions) {
            assertThat(sent).containsExactly(before, within(4.01));
            before = sent;
        }
    }

    @Test
    void inHoldThePositionIsRepeatedAtEveryTick() throws IOException {
        decide(State.ACTIVE, 0.7, "power");
        hand.positions.clear();
        decide(State.HOLD, 0, "point");
        assertThat(hand.positions).hasSize(30);
        assertNeverLeft(new double[] {65, 70, 70, 75, 40, -65});
    }

    @Test
    void aReplacedBundleKeepsHoldingWithoutAnyDecision() throws IOException {
        decide(State.ACTIVE, 1, "pinch");
        output.close();
        hand.positions.clear();
        output = open(true);
        idle(5);
        assertThat(hand.positions).hasSize(4);
        assertThat(output.readBack()).isEmpty();
        decide(State.ACTIVE, 1, "pinch");
        assertNeverLeft(new double[] {60, 0, 0, 0, 55, -75});
        assertThat(hand.headers).containsOnly(0xA2, 0x12);
    }

    @Test
    void aHandThatLostPowerIsReportedAndThenHeldWhereItIsFound() throws IOException {
        decide(State.ACTIVE, 1, "power");
        hand.powered = false;
        assertThatThrownBy(() -> idle(30)).hasMessageContainingAll("no answer", "We46");
        hand.degrees = ROUND_A_CUP;
        hand.positions.clear();
        hand.powered = true;
        idle(30);
        assertNeverLeft(ROUND_A_CUP);
    }

    @Test
    void afterAStallLongerThanTheWatchdogThePositionIsReadAgain() throws IOException {
        decide(State.ACTIVE, 1, "power");
        now += 400_000_000L;
        hand.degrees = ROUND_A_CUP;
        hand.positions.clear();
        idle(5);
        assertNeverLeft(ROUND_A_CUP);
    }
}
