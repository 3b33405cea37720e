package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.felix.Waiting.eventually;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import sinew.api.Pose;
import sinew.api.output.Decision;
import sinew.api.output.State;
import sinew.core.pipeline.PipelineSpec;
import sinew.felix.Saboteur.Trouble;

/** Plug-ins that throw, hang or give NaN: before they take force, and after. */
class FaultyPluginTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @ParameterizedTest
    @CsvSource({"filter,filter", "features,extract", "learner,fit", "learner,predict", "controller,control"})
    void aStageThatFailsBeforeItTakesForceIsRefused(String kind, String point) throws Exception {
        rig.startCalibrated();
        rig.deploy(rig.jars().faulty("1.0.0"));
        for (Trouble trouble : List.of(Trouble.THROW, Trouble.ERROR, Trouble.NAN)) {
            rig.saboteur.arm(point, trouble);
            assertThat(rig.refused("use " + kind + " probe"))
                    .contains("probe", trouble == Trouble.NAN ? "finite" : "sabotaged");
            rig.assertInControl();
        }
        rig.assertNothingLost();
    }

    @Test
    void theOldLearnerWorksOnUntilAHangingFitIsRefused() throws Exception {
        rig.withFitLimit(Duration.ofSeconds(3)).startCalibrated();
        rig.deploy(rig.jars().faulty("1.0.0"));
        rig.saboteur.arm("fit", Trouble.HANG_DEAF);
        Future<String> refusal = Waiting.inBackground(() -> rig.refused("use learner probe"));
        eventually("the fit begins", () -> rig.saboteur.strikes() > 0);

        rig.assertInControl();
        assertThat(refusal.get()).contains("learner probe", "time limit of 3 s");
        assertThat(rig.run("status")).containsPattern("stuck .*learner probe");
        rig.assertNothingLost();
    }

    @Test
    void aStageThatHangsInItsTrialIsRefused() throws Exception {
        rig.startCalibrated();
        rig.deploy(rig.jars().faulty("1.0.0"));
        rig.saboteur.arm("control", Trouble.HANG);
        assertThat(rig.refused("use controller probe")).contains("controller probe", "hangs");
        rig.assertInControl();
    }

    @ParameterizedTest
    @CsvSource({"filter,filter", "features,extract", "learner,predict", "controller,control"})
    void aStageThatFailsInUseHoldsTheHandUntilUndo(String kind, String point) throws Exception {
        rig.startCalibrated();
        rig.deploy(rig.jars().faulty("1.0.0"));
        PipelineSpec good = rig.session().configuration().pipeline();
        for (Trouble trouble : Trouble.values()) {
            rig.run("use " + kind + " probe");
            rig.assertInControl();
            rig.run("cue open");
            int strikes = rig.saboteur.strikes();
            boolean hangs = trouble == Trouble.HANG || trouble == Trouble.HANG_DEAF;
            if (hangs) rig.clock.start();
            rig.saboteur.arm(point, trouble);

            rig.assertHolding("probe", hangs ? "hung" : trouble == Trouble.NAN ? "finite" : "sabotaged");
            rig.clock.stop();
            if (trouble != Trouble.NAN)
                assertThat(rig.saboteur.strikes())
                        .as("calls of a failed instance")
                        .isEqualTo(strikes + 1);
            rig.run("undo");
            assertThat(rig.session().configuration().pipeline()).isEqualTo(good);
            rig.assertInControl();
            rig.saboteur.disarm();
        }
        rig.assertNothingLost();
    }

    @Test
    void aHungStepIsNamedWhileItLivesAndItsLateResultIsDropped() throws Exception {
        rig.startCalibrated();
        rig.deploy(rig.jars().faulty("1.0.0"));
        rig.run("use controller probe");
        Pose before = rig.status().pose();
        rig.saboteur.arm("control", Trouble.HANG_DEAF);
        rig.clock.start();
        rig.assertHolding("controller probe hung");
        assertThat(rig.status().stuckThreads()).containsExactly("controller probe");

        rig.saboteur.release();
        eventually("the thread ends", () -> rig.status().stuckThreads().isEmpty());
        rig.assertHolding("controller probe hung");
        assertThat(rig.status().pose()).isEqualTo(before);
        rig.assertNothingLost();
    }

    @Test
    void undoAfterAFaultKeepsWhatWasCalibratedSince() throws Exception {
        rig.startCalibrated();
        rig.deploy(rig.jars().faulty("1.0.0"));
        rig.run("use learner probe; calibrate flex 1");
        rig.saboteur.arm("predict", Trouble.THROW);
        rig.assertHolding("learner probe");

        assertThat(rig.run("undo")).contains("lda");
        assertThat(rig.session().configuration().calibration().labels())
                .containsExactly("rest", "close", "open", "flex");
        rig.assertInControl();
    }

    @ParameterizedTest
    @EnumSource(names = {"THROW", "NAN", "HANG_DEAF"})
    void aFailingShadowHarmsNothing(Trouble trouble) throws Exception {
        rig.startCalibrated();
        rig.deploy(rig.jars().faulty("1.0.0"));
        rig.run("shadow probe");
        rig.assertInControl();
        assertThat(rig.status().shadow().orElseThrow().agreed()).isGreaterThan(20);

        rig.saboteur.arm("predict", trouble);
        if (trouble == Trouble.HANG_DEAF) rig.clock.start();
        assertThat(rig.advance(10)).extracting(Decision::state).containsOnly(State.ACTIVE);
        assertThat(rig.status().shadow().orElseThrow().trouble().orElseThrow()).contains("learner probe");
        rig.run("use features mav");
        rig.assertInControl();
        rig.assertNothingLost();
    }

    @Test
    void aShadowIsPromotedWithNothingLost() throws Exception {
        rig.startCalibrated();
        rig.run("shadow rlsc");
        assertThat(rig.advance(1)).extracting(Decision::learner).containsOnly("lda");
        rig.run("promote");
        assertThat(rig.advance(1)).extracting(Decision::learner).containsOnly("rlsc");
        assertThat(rig.status().shadow()).isEmpty();
        rig.assertNothingLost();
    }
}
