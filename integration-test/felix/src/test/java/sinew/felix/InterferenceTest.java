package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sinew.api.output.State.ACTIVE;
import static sinew.api.output.State.HOLD;
import static sinew.felix.Waiting.eventually;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.Pose;
import sinew.api.output.Decision;

/** Hum, clipping and noise on every channel of the simulated arm, judged by the joints. A step is 50 frames. */
class InterferenceTest {
    @RegisterExtension
    final Rig rig = new Rig();

    private final Random random = new Random(1);

    /** By the words of the hold's reason. Each makes microvolts of the healthy value and the time. */
    private final Map<String, DoubleBinaryOperator> troubles = new TreeMap<>(Map.of(
            "hum", (value, time) -> value + 1000 * Math.sin(2 * Math.PI * 50 * time),
            "mains", (value, time) -> 500 * Math.sin(2 * Math.PI * 60 * time),
            "clipping", (value, time) -> value < 0 ? -2000 : 2000,
            "noise", (value, time) -> 300 * random.nextGaussian()));

    @ParameterizedTest
    @CsvSource({"lda,gesture,bandpass+notch", "adaptive,gesture,none", "knn,gesture,none", "ridge,stepwise,bandpass"})
    void noJointMovesTheSessionHoldsAndControlReturns(String learner, String controller, String filter)
            throws Exception {
        rig.startCalibrated("learner", learner, "controller", controller, "filter", filter);
        Wire wire = Wire.plugInto(rig);
        for (String asked : List.of("rest", "close")) {
            troubles.forEach((reason, trouble) -> {
                closeHalfway(wire);
                wire.cue(asked);
                if (asked.equals("rest")) wire.send(600);
                Pose before = rig.status().pose();

                List<Decision> steps = rig.during(() -> {
                    wire.spoil(trouble);
                    wire.send(500);
                    assertThat(rig.status().state()).as(reason).isEqualTo(HOLD);
                    // By now the watch on single electrodes may have seen them all rail.
                    assertThat(rig.status().reason()).containsAnyOf(reason, "too few healthy channels");
                    wire.cue("rest");
                    assertThat(wire.send(500)).containsOnly(HOLD);
                    wire.spoil((value, time) -> value);
                    sendUntilActive(wire);
                    wire.send(500);
                });
                for (Decision step : steps) assertNear(step.pose(), before, reason + " while asking for " + asked);
            });
        }
    }

    @Test
    void anAdaptiveModelLearnsNothingFromItAndASwapEndsNoHold() throws Exception {
        rig.startCalibrated("learner", "adaptive");
        Wire wire = Wire.plugInto(rig);
        wire.send(3000);
        double drift = rig.status().drift().orElseThrow();
        wire.spoil(troubles.get("noise"));
        wire.send(6000);
        assertThat(rig.status().drift()).hasValue(drift);

        rig.run("use learner lda");
        assertThat(wire.send(500)).containsOnly(HOLD);
    }

    /** This also shows that the wearer is in control. */
    private void closeHalfway(Wire wire) {
        wire.cue("open");
        for (int step = 0; step < 60 && rig.status().pose().hand() > 0.2; step++) wire.send(50);
        assertThat(rig.status().pose().hand()).isLessThanOrEqualTo(0.2);
        wire.cue("close");
        for (int step = 0; step < 60 && rig.status().pose().hand() < 0.4; step++) wire.send(50);
        assertThat(rig.status().pose().hand()).isBetween(0.4, 0.6);
    }

    /** The electrodes' own guard may be refitting meanwhile, on another thread. */
    private void sendUntilActive(Wire wire) {
        wire.send(2000);
        eventually("control returns", () -> wire.send(50).equals(List.of(ACTIVE)));
    }

    private static void assertNear(Pose pose, Pose wanted, String when) {
        assertThat(new double[] {pose.hand(), pose.flexion(), pose.rotation()})
                .as(when)
                .containsExactly(new double[] {wanted.hand(), wanted.flexion(), wanted.rotation()}, within(0.049));
    }
}
