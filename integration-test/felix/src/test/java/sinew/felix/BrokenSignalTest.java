package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.api.output.State.ACTIVE;
import static sinew.api.output.State.HOLD;
import static sinew.felix.Waiting.eventually;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Pose;
import sinew.api.output.Decision;
import sinew.api.output.OutputFactory;

/** Gaps, silence and delay on a device that never waits. Windows are 200 frames, every 50. */
class BrokenSignalTest {
    @RegisterExtension
    final Rig rig = new Rig();

    private Wire wire;

    @BeforeEach
    void connect() throws Exception {
        rig.startCalibrated();
        wire = Wire.plugInto(rig);
    }

    @Test
    void aGapIsCountedAndHoldsUntilAWholeWindowFollowsIt() {
        long samples = rig.status().samples();
        Pose before = rig.status().pose();
        wire.sink().lost(37);
        assertThat(wire.send(150)).containsExactly(HOLD, HOLD, HOLD);
        assertThat(rig.status().reason()).contains("gap");
        assertThat(rig.status().pose()).isEqualTo(before);
        assertThat(wire.send(100)).containsExactly(ACTIVE, ACTIVE);
        assertThat(rig.status().lostSamples()).isEqualTo(37);
        assertThat(rig.status().samples()).isEqualTo(samples + 250);
    }

    @Test
    void aNaNHoldsEveryWindowThatHasItAndPoisonsNoFilter() {
        rig.run("use filter bandpass");
        wire.sendNaN();
        assertThat(wire.send(199)).containsExactly(HOLD, HOLD, HOLD, HOLD);
        assertThat(rig.status().reason()).contains("NaN");
        eventually(
                "a warning", () -> rig.session().notices().recent().toString().contains("channel 4 gave"));
        assertThat(wire.send(100)).containsExactly(ACTIVE, ACTIVE);
        rig.assertNothingLost();
    }

    @Test
    void silenceHoldsAfter150Milliseconds() {
        rig.clock.skip(149);
        assertThat(rig.status().state()).isEqualTo(ACTIVE);
        rig.clock.skip(2);
        assertThat(rig.status().state()).isEqualTo(HOLD);
        assertThat(rig.status().reason()).contains("no samples");
        wire.send(250);
        assertThat(rig.status().state()).isEqualTo(ACTIVE);
    }

    @Test
    void aDroppedLinkHoldsAtOnceAndItsLossIsEstimatedFromTime() {
        wire.drop();
        eventually("the reason", () -> rig.status().reason().contains("the cable was pulled"));
        assertThat(rig.status().state()).isEqualTo(HOLD);
        rig.clock.skip(700);
        assertThat(wire.send(250)).containsExactly(HOLD, HOLD, HOLD, ACTIVE, ACTIVE);
        assertThat(rig.status().lostSamples()).isEqualTo(699);
    }

    @Test
    void stepsMoreThan150MillisecondsBehindAreHolds() throws Exception {
        rig.deploy(rig.jars().faulty("1.0.0"));
        rig.run("use learner probe");
        rig.saboteur.arm("predict", Saboteur.Trouble.HANG);
        List<Decision> decisions = rig.during(() -> {
            wire.burst(50);
            eventually("the step begins", () -> rig.saboteur.strikes() > 0);
            wire.burst(350);
            rig.saboteur.release();
            rig.run("await 0");
        });
        assertThat(decisions.subList(1, 8))
                .extracting(Decision::state)
                .containsExactly(HOLD, HOLD, HOLD, ACTIVE, ACTIVE, ACTIVE, ACTIVE);
        rig.assertNothingLost();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gap", "NaN"})
    void aRepetitionWithAFlawIsRefused(String flaw) throws Exception {
        Future<String> refusal = Waiting.inBackground(() -> rig.refused("calibrate flex 1"));
        while (!refusal.isDone()) {
            wire.send(300);
            if (flaw.equals("gap")) wire.sink().lost(5);
            else wire.sendNaN();
        }
        assertThat(refusal.get()).contains(flaw, "record it again");
    }

    @Test
    void aStuckOutputLosesItsOwnDecisionsAndTheLoopNone() throws Exception {
        CountDownLatch unstuck = new CountDownLatch(1);
        rig.offer(
                OutputFactory.class,
                "stuck",
                settings -> decision -> eventually("release", () -> unstuck.getCount() == 0));
        rig.run("use output stuck step 1");
        int before = rig.steps().size();
        assertThat(wire.send(3000)).hasSize(3000).containsOnly(ACTIVE);

        unstuck.countDown();
        eventually("the loss is counted", () -> rig.status().outputs().get(0).lost() > 0);
        assertThat(rig.status().outputs().get(0).lost()).isBetween(2900L, 3000L);
        eventually(
                "a warning", () -> rig.session().notices().recent().toString().contains("output stuck is too slow"));
        assertThat(rig.steps()).hasSize(before + 3000);
    }
}
