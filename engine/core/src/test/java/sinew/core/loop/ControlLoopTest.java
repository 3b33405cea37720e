package sinew.core.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Axis;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Positions;
import sinew.api.controller.Controller;
import sinew.api.output.Decision;
import sinew.api.output.State;
import sinew.core.calibration.Adjustments;
import sinew.core.control.Cause;
import sinew.core.control.Decider;
import sinew.core.control.Pipeline;
import sinew.core.control.Step;
import sinew.core.pipeline.Stages;
import sinew.core.signal.Ring;
import sinew.core.testing.SimulatedScheduler;
import sinew.core.testing.ToyAmplifier;
import sinew.core.testing.ToyPlugins;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;

/** The loop with no thread: each test writes frames, and takes the steps itself. */
class ControlLoopTest {
    private final SimulatedScheduler clock = new SimulatedScheduler();
    private final ToyPlugins plugins = new ToyPlugins();
    private final Ring ring = new Ring(ToyAmplifier.SIGNAL);
    private final List<String> faults = new ArrayList<>();
    private final ControlLoop loop = new ControlLoop(ring, clock, faults::add);
    private final SplittableRandom random = new SplittableRandom(1);

    /** It closes the hand by 0.05 at every active step. */
    private static final Controller CLOSING =
            (prediction, window, hand) -> hand.moveTo(Joint.HAND, hand.position(Joint.HAND) + 0.05);

    private void install(Controller controller, Adjustments adjustments) throws InterruptedException {
        Stages stages = plugins.stages(ToyPlugins.PIPELINE);
        Fit fit = new Trainer(stages).fit(ToyAmplifier.calibration().sessions());
        Pipeline pipeline = new Pipeline(stages, adjustments, Optional.of(Decider.frozen(stages, fit)), controller, 0);
        loop.tell(state -> state.install(pipeline, ring, ring.allChannels()));
    }

    @BeforeEach
    void takeTheFirstStep() throws InterruptedException {
        install(CLOSING, Adjustments.PLAIN);
        write(5);
        step();
    }

    private void write(int frames) {
        for (int i = 0; i < frames; i++) ring.write(ToyAmplifier.frame("close", random), clock.now());
    }

    private Step step() {
        write(5);
        return decide();
    }

    private Step decide() {
        assertThat(loop.step()).isEqualTo(ControlLoop.Outcome.DECIDED);
        return loop.log().latest().orElseThrow();
    }

    private void assertHeldAt(double hand, Cause cause, Step step) {
        assertThat(step.cause()).isEqualTo(cause);
        assertThat(step.decision().state()).isEqualTo(State.HOLD);
        assertThat(step.decision().pose().hand()).isCloseTo(hand, within(1e-12));
        assertThat(loop.view().hold().orElseThrow().cause()).isEqualTo(cause);
    }

    @Test
    void aStepIsMadeWhenItsLastSampleHasComeAndNotBefore() {
        write(4);
        assertThat(loop.step()).isEqualTo(ControlLoop.Outcome.WAITING);
        write(1);
        Decision decision = decide().decision();
        assertThat(decision.sample()).isEqualTo(15);
        assertThat(decision.label()).isEqualTo("close");
        assertThat(decision.pose().hand()).isEqualTo(0.1);
        assertThat(loop.view().joints().pose()).isEqualTo(decision.pose());
    }

    @Test
    void samplesThatHaveWaitedTooLongMoveNothing() {
        write(5);
        clock.advance(0.151);
        assertHeldAt(0.05, Cause.STALE, decide());
        assertThat(step().cause()).isEqualTo(Cause.NONE);
    }

    @Test
    void samplesOfADeviceThatWaitsNeverAge() {
        loop.setSignalWaits(true);
        write(5);
        clock.advance(10);
        assertThat(decide().cause()).isEqualTo(Cause.NONE);
    }

    @Test
    void ofABacklogOnlyTheLast150MillisecondsAreActedOn() {
        write(50);
        List<Cause> causes = Stream.generate(() -> decide().cause()).limit(10).toList();
        assertThat(causes.subList(0, 6)).containsOnly(Cause.STALE);
        assertThat(causes.subList(6, 10)).containsOnly(Cause.NONE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e200, -3.4e38})
    void anImpossibleSampleHoldsOnlyWhileItIsInTheWindow(double sample) {
        ring.write(new double[] {1, sample, 1, 1}, 0);
        write(4);
        assertHeldAt(0.05, Cause.GAP, decide());
        assertHeldAt(0.05, Cause.GAP, step());
        assertThat(step().cause()).isEqualTo(Cause.NONE);
        assertThat(faults).isEmpty();
    }

    @Test
    void nothingThatAFailingControllerAskedForReachesTheJoints() throws InterruptedException {
        install(
                (prediction, window, hand) -> {
                    hand.moveTo(Joint.HAND, 1);
                    throw new AssertionError("boom");
                },
                Adjustments.PLAIN);
        assertHeldAt(0.05, Cause.FAULT, step());
        assertHeldAt(0.05, Cause.FAULT, step());
        assertThat(faults).singleElement().asString().contains("controller direct", "boom", "undo");
    }

    @Test
    void aStoppedBundleIsNotCalledAgain() {
        plugins.stop("size");
        assertHeldAt(0.05, Cause.ABSENT, step());
        assertThat(faults).isEmpty();
    }

    @Test
    void anErrorInARequestLeavesTheLoopWorkingAndHeld() {
        assertThatThrownBy(() -> loop.tell(state -> {
                    throw new OutOfMemoryError("no room");
                }))
                .hasMessageContaining("no room");
        assertHeldAt(0.05, Cause.USER, step());
        assertThat(faults).singleElement().asString().contains("no room", "resume");
        loop.holds().resume();
        assertThat(step().decision().pose().hand()).isEqualTo(0.1);
    }

    @Test
    void aJointOutsideItsRangeStaysAndMayOnlyMoveTowardsIt() throws InterruptedException {
        Adjustments limited = Adjustments.PLAIN.withLimit(Axis.HAND, new Adjustments.Limit(0.1, 0.6, 2));
        loop.tell(state ->
                state.joints().place(Positions.of(new Pose(0.9, 0.5, 0.5)).byId(), "power"));
        install((prediction, window, hand) -> {}, limited);
        assertThat(step().decision().pose().hand()).isEqualTo(0.9);
        install(CLOSING, limited);
        assertThat(step().decision().pose().hand()).isEqualTo(0.9);
        install((prediction, window, hand) -> hand.moveTo(Joint.HAND, 0.85), limited);
        assertThat(step().decision().pose().hand()).isEqualTo(0.85);
    }

    @Test
    void aHandHoldsTheLoopUntilItIsFoundAndCorrectsOnlyWhatItMeasures() {
        loop.tell(state ->
                state.joints().place(Positions.of(new Pose(0.05, 0.2, 0.8)).byId(), "pinch"));
        HandLink hand = new HandLink();
        loop.holds().add(hand);
        hand.unreachable("no cable");
        assertHeldAt(0.05, Cause.OUTPUT, step());
        hand.found(Map.of("hand", 0.5));
        assertThat(hand.admits(15)).isFalse();
        Step step = step();
        assertThat(step.placed().map(Positions::pose)).contains(new Pose(0.5, 0.2, 0.8));
        assertThat(step.decision().pose()).isEqualTo(new Pose(0.55, 0.2, 0.8));
        assertThat(hand.admits(15)).as("a step from before it was found").isFalse();
        assertThat(hand.admits(20)).isTrue();
        assertThat(step().placed()).isEmpty();
    }

    @Test
    void aHandThatFellShortOfAnOlderStepDoesNotTakeBackANewerOne() {
        HandLink hand = new HandLink();
        loop.holds().add(hand);
        step();
        hand.stopped(Map.of("hand", 0.01), 10);
        assertThat(step().placed()).isEmpty();
        hand.stopped(Map.of("hand", 0.01), 20);
        assertThat(step().placed().orElseThrow().pose().hand()).isEqualTo(0.01);
    }

    @Test
    void aStepThatHangsIsAbandonedAndItsResultIsNeverUsed() throws InterruptedException {
        install(
                (prediction, window, hand) -> {
                    write(5);
                    clock.advance(0.2);
                    hand.moveTo(Joint.HAND, 1);
                },
                Adjustments.PLAIN);
        write(5);
        loop.start();
        clock.advance(0.5);
        assertThat(faults).singleElement().asString().contains("controller direct hung");
        assertThat(loop.log().count()).as("a new worker goes on").isEqualTo(3);
        assertHeldAt(0.05, Cause.FAULT, loop.log().latest().orElseThrow());
    }
}
