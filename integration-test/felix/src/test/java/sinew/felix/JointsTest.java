package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sinew.felix.Waiting.eventually;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import sinew.api.Pose;
import sinew.api.output.Decision;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;
import sinew.api.output.State;

/** When the hand may move, how far and how fast. */
class JointsTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void onlyResumeEndsAHoldMidGrasp() throws Exception {
        rig.startCalibrated();
        rig.run("cue close; await 0.7; hold");
        double grasp = rig.status().pose().hand();
        assertThat(grasp).isStrictlyBetween(0.1, 0.9);
        for (String change : List.of("use learner rlsc", "calibrate open 1", "undo", "don")) {
            rig.run(change + "; cue close");
            rig.assertHolding("resume");
        }
        assertThat(rig.status().pose().hand()).isEqualTo(grasp);
        rig.run("resume");
        assertThat(rig.advance(0.1).get(0).pose().hand()).isBetween(grasp, grasp + 0.1);
        rig.advance(1);
        assertThat(rig.status().pose().hand()).isEqualTo(1);
    }

    @Test
    void aSessionThatStartsHeldMovesNothingUntilResume() throws Exception {
        rig.held().startCalibrated();
        rig.run("cue close");
        rig.assertHolding("resume");
        assertThat(rig.steps()).extracting(step -> step.decision().pose()).containsOnly(Pose.NEUTRAL);
        rig.run("resume");
        rig.assertInControl();
    }

    @Test
    void theStateIsUncalibratedUntilThereAreTwoClasses() throws Exception {
        rig.start(Rig.ARM);
        rig.run("calibrate rest 1; cue close");
        assertThat(rig.advance(1)).extracting(Decision::state).containsOnly(State.UNCALIBRATED);
        rig.run("calibrate close 1");
        assertThat(rig.status().state()).isEqualTo(State.ACTIVE);
        assertThat(rig.status().pose()).isEqualTo(Pose.NEUTRAL);
        rig.assertNothingLost();
    }

    @Test
    void theJointsStayStillWhileAGestureIsRecorded() throws Exception {
        rig.startCalibrated();
        List<Decision> recorded = rig.during(() -> rig.run("calibrate close 2"));
        assertThat(recorded).extracting(Decision::label).contains("close");
        assertThat(recorded).extracting(Decision::pose).containsOnly(Pose.NEUTRAL);
    }

    @Test
    void noControllerPassesTheLimitsOfRangeAndSpeed() throws Exception {
        rig.startCalibrated();
        rig.deploy(rig.jars().sound("1.0.0"));
        // The probe asks for a closed hand at once.
        rig.run("use controller probe");
        assertThat(hand(rig.advance(0.15))).containsExactly(new double[] {0.1, 0.2, 0.3}, within(1e-9));
        rig.run("limit hand 0 0.42 1");
        assertThat(hand(rig.advance(0.2))).containsExactly(new double[] {0.35, 0.4, 0.42, 0.42}, within(1e-9));
        rig.run("use controller gesture");
        assertThat(hand(rig.advance(0.05))).containsExactly(new double[] {0.42}, within(1e-9));
        assertThat(rig.refused("limit hand 0.8 0.2")).isNotEmpty();
        assertThat(rig.refused("limit hand 0 1 3")).contains("speed");
    }

    @Test
    void theJointsStartFromAHandsReadBack() throws Exception {
        Pose found = new Pose(0.6, 0.5, 0.5);
        rig.offer(OutputFactory.class, "hand", settings -> new Output() {
            @Override
            public void send(Decision decision) {}

            @Override
            public Optional<Pose> readBack() {
                return Optional.of(found);
            }
        });
        rig.startCalibrated();
        rig.run("await 1; use output hand");
        eventually("the read-back", () -> rig.status().pose().equals(found));
        assertThat(rig.advance(0.5)).extracting(Decision::pose).containsOnly(found);
    }

    private static double[] hand(List<Decision> decisions) {
        return decisions.stream()
                .mapToDouble(decision -> decision.pose().hand())
                .toArray();
    }
}
