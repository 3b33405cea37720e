package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sinew.felix.Waiting.eventually;

import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.output.State;
import sinew.testsupport.Shared;

/** A hand on a pseudo-terminal, in a session. The pauses between its frames are tested on a simulated clock. */
class AbilityHandTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void theGraspIsRepeatedThroughHoldsAndSwaps() throws Exception {
        FakeHand hand = rig.own(new FakeHand(rig.file("hand"), 0));
        rig.start(Rig.ARM);
        rig.run("use output ability-hand:port=" + rig.file("hand"));
        rig.run("calibrate rest 1");
        rig.deploy(rig.jars().faulty("1.0.0"));
        assertThat(hand.commands()).as("before the first active step").isZero();
        rig.calibrate();
        rig.run("cue close; await 2");
        eventually("a closed hand", () -> {
            rig.run("await 0.05");
            List<Double> commands = hand.nextCommands(5);
            return commands.get(0) > 45 && commands.stream().distinct().count() == 1;
        });
        double grasp = hand.nextCommands(1).get(0);

        rig.run("hold; cue open; await 1");
        assertThat(hand.nextCommands(10))
                .allSatisfy(degrees -> assertThat(degrees).isCloseTo(grasp, within(0.1)));
        rig.run("resume; stop " + Felix.id("sinew.learner.lda"));
        rig.assertHolding("lda");
        rig.saboteur.arm("fit", Saboteur.Trouble.HANG);
        Future<String> swap = Waiting.inBackground(() -> rig.run("use learner probe"));
        eventually("the fit begins", () -> rig.saboteur.strikes() > 0);
        assertThat(hand.nextCommands(10))
                .allSatisfy(degrees -> assertThat(degrees).isCloseTo(grasp, within(0.1)));
        rig.saboteur.release();
        assertThat(swap.get()).contains("probe");
        rig.run("use learner forest");

        rig.run("update " + Felix.id("sinew.output.abilityhand"));
        assertThat(hand.nextCommands(10))
                .allSatisfy(degrees -> assertThat(degrees).isCloseTo(grasp, within(0.1)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPulledCableHoldsAndControlResumesFromWhereTheFingersAre(boolean pinnedToTheFirstRelease) throws Exception {
        rig.start(Rig.ARM);
        if (pinnedToTheFirstRelease) rig.deploy(Shared.released("jars/sinew-output-ability-hand.jar"));
        rig.run(
                "calibrate --labels rest,close,open,flex --seconds 1 --rest 0.5; cue flex; await 1.5; cue rest; await 2; hold");
        double wrist = rig.status().pose().flexion();
        assertThat(wrist).isLessThan(0.4);
        String use = "use output ability-hand:port=" + rig.file("hand");
        try (FakeHand hand = new FakeHand(rig.file("hand"), 55)) {
            rig.run(use);
            awaitHandAt(0.55);
            assertThat(rig.status().pose().flexion()).isEqualTo(wrist);
            assertThat(hand.commands()).isZero();
            rig.run("resume");
        }
        rig.awaitState(State.HOLD);
        rig.run("cue open");
        rig.assertHolding("ability-hand");
        rig.run("await 1; cue rest; await 2");

        FakeHand hand = rig.own(new FakeHand(rig.file("hand"), 50));
        awaitHandAt(0.5);
        rig.awaitState(State.ACTIVE);
        assertStays(hand, 50);
        rig.run("drop output ability-hand; cue open; await 1.5; cue rest; await 2; " + use);
        awaitHandAt(0.5);
        assertStays(hand, 50);
    }

    private void awaitHandAt(double closure) {
        eventually("the hand is found", () -> Math.abs(rig.status().pose().hand() - closure) < 0.001);
    }

    private void assertStays(FakeHand hand, double degrees) {
        int before = hand.commands();
        eventually("the hand is taken over", () -> {
            rig.run("await 0.05");
            return hand.commands() > before;
        });
        assertThat(hand.nextCommands(10)).allSatisfy(sent -> assertThat(sent).isCloseTo(degrees, within(0.1)));
    }
}
