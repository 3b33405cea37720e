package sinew.output.abilityhand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.api.output.Feedback;
import sinew.api.output.Output;
import sinew.api.output.State;

/** The output on a simulated clock. */
class HandOutputTest {
    private static final double[] ROUND_A_CUP = {30, 40, 40, 50, 10, -60};

    private final FakeHand hand = new FakeHand(ROUND_A_CUP);
    private long now;
    private Optional<String> unreachable = Optional.empty();
    private Optional<String> trouble = Optional.empty();

    /** The session's hand joint. */
    private double joint = Double.NaN;

    private Output output = open(false);

    private Output open(boolean resumed) {
        Output opened = new HandOutput(hand, new HandOutput.Options(0x50, 10, false, false), resumed, () -> now);
        opened.reportTo(new Feedback() {
            @Override
            public void unreachable(String reason) {
                unreachable = Optional.of(reason);
            }

            @Override
            public void found(Map<Joint, Double> positions) {
                assertThat(positions).containsOnlyKeys(Joint.HAND);
                unreachable = Optional.empty();
                joint = positions.get(Joint.HAND);
            }

            @Override
            public void stopped(Joint which, double position) {
                joint = position;
            }

            @Override
            public void trouble(Optional<String> description) {
                trouble = description;
            }
        });
        return opened;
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
        if (unreachable.isPresent()) idle(2);
        output.send(decision(state, closure, grip));
        idle(30);
    }

    /** Steps of 40 ms at one range a second, each from where the last has left the joint. */
    private void move(int direction, int steps) throws IOException {
        for (int i = 0; i < steps; i++) {
            joint = Math.max(0, Math.min(1, joint + 0.04 * direction));
            output.send(decision(State.ACTIVE, joint, "power"));
            idle(2);
        }
    }

    private double[] lastCommand() {
        return hand.positions.get(hand.positions.size() - 1);
    }

    private void assertNeverLeft(double[] shape) {
        assertThat(hand.positions)
                .isNotEmpty()
                .allSatisfy(sent -> assertThat(sent).containsExactly(shape, within(0.01)));
    }

    @Test
    void beforeTheFirstActiveStepTheHandIsOnlyRead() throws IOException {
        assertThat(unreachable).isPresent();
        decide(State.UNCALIBRATED, 0, "power");
        decide(State.HOLD, 1, "pinch");
        output.close();
        assertThat(hand.headers).hasSizeGreaterThanOrEqualTo(60).containsOnly(0xA2);
    }

    @Test
    void takingControlAtTheReadBackPositionMovesNothing() throws IOException {
        idle(2);
        double closure = joint;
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
        output.held(decision(State.HOLD, 1, "pinch"));
        idle(5);
        assertThat(hand.positions).hasSize(5);
        assertThat(joint).isCloseTo(1, within(0.001));
        decide(State.ACTIVE, joint, "pinch");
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
    void aSilentHandIsUnreachableWithinAFifthOfASecondAndFoundAgainWhereItIs() throws IOException {
        decide(State.ACTIVE, 0.55, "power");
        double[] gripping = hand.degrees;
        hand.powered = false;
        joint = 0.55;
        move(-1, 5);
        assertThat(unreachable).isPresent();
        hand.positions.clear();
        hand.powered = true;
        idle(5);
        assertThat(unreachable).isEmpty();
        assertThat(joint).isCloseTo(0.55, within(0.001));
        assertNeverLeft(gripping);
    }

    @ParameterizedTest
    @ValueSource(doubles = {40, 100})
    void aCommandLeadsAStoppedFingerOnlyByTheSqueezeSoItLetsGoAtOnce(double littleFingerStops) throws IOException {
        hand.degrees = new double[6];
        hand.stops = new double[] {40, 40, 40, littleFingerStops, 28};
        idle(2);
        move(1, 75);
        assertThat(hand.positions).allSatisfy(sent -> assertThat(sent[0]).isLessThan(50.1));
        assertThat(lastCommand()[0]).isCloseTo(50, within(0.1));
        assertThat(hand.degrees[3]).isCloseTo(littleFingerStops, within(2.0));
        assertThat(joint).isLessThan(0.7);
        move(-1, 4);
        assertThat(hand.degrees[0]).isLessThan(39.5);
    }

    @Test
    void fingersInASoftObjectStopWhenTheWearerDoes() throws IOException {
        hand.degrees = new double[6];
        hand.stops = new double[5];
        idle(2);
        double whenRelaxed = 0;
        for (int step = 0; step < 100; step++) {
            // It gives way by 30 degrees a second, and the wearer closes for one.
            Arrays.fill(hand.stops, 1.2 * step);
            move(step < 25 ? 1 : 0, 1);
            if (step == 25) whenRelaxed = hand.degrees[0];
        }
        assertThat(whenRelaxed).isCloseTo(30, within(1.0));
        assertThat(hand.degrees[0]).isLessThan(whenRelaxed + 20);
    }

    @Test
    void fingersThatAreForcedOpenDoNotTakeTheCommandWithThem() throws IOException {
        hand.stops = new double[] {50, 50, 50, 50, 50};
        idle(2);
        move(1, 30);
        double[] squeezing = lastCommand();
        hand.stops = new double[] {20, 20, 20, 20, 20};
        move(0, 30);
        assertThat(lastCommand()).containsExactly(squeezing, within(0.01));
    }

    @Test
    void aBriefSilenceDoesNotLoosenTheGrasp() throws IOException {
        hand.stops = new double[] {50, 50, 50, 50, 50};
        idle(2);
        move(1, 30);
        double[] squeezing = lastCommand();
        hand.powered = false;
        idle(10);
        hand.powered = true;
        idle(5);
        assertThat(lastCommand()).containsExactly(squeezing, within(0.01));
    }

    @Test
    void motorsThatTheHandLimitsAreReportedUntilItStops() throws IOException {
        hand.status = 0b010010;
        idle(2);
        assertThat(trouble.orElseThrow()).contains("hot").endsWith(": middle, thumb flexor");
        hand.status = 0;
        idle(2);
        assertThat(trouble).isEmpty();
    }

    @Test
    void onlyTheHandsOwnBaudRatesAreTaken() {
        assertThatThrownBy(() -> new AbilityHand().create(Settings.of("port", "none", "baud", 500_000)))
                .hasMessageContainingAll("500000", "250000", "RS-485");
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
