package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sinew.felix.Waiting.eventually;

import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A hand in a session. Its watchdog must be fed whatever the session is doing. */
class AbilityHandTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void theGraspIsRepeatedThroughHoldsAndSwaps() throws Exception {
        FakeHand hand = rig.own(new FakeHand(rig.file("hand")));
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
        System.out.println(
                "Longest pause in the hand's frames through holds and swaps: " + hand.longestPauseMillis() + " ms");

        rig.run("update " + Felix.id("sinew.output.abilityhand"));
        assertThat(hand.nextCommands(10))
                .allSatisfy(degrees -> assertThat(degrees).isCloseTo(grasp, within(0.1)));
        System.out.println("With an update of its own bundle: " + hand.longestPauseMillis() + " ms");
    }
}
