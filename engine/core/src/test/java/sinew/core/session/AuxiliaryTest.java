package sinew.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Touch;
import sinew.api.Window;
import sinew.api.controller.ControllerFactory;
import sinew.api.device.Alert;
import sinew.api.device.Cue;
import sinew.api.device.DeviceFactory;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.api.output.Decision;
import sinew.api.output.Feedback;
import sinew.api.output.Output;
import sinew.api.output.State;
import sinew.core.calibration.Repetition;
import sinew.core.control.Cause;
import sinew.core.control.Step;
import sinew.core.plugin.Kind;
import sinew.core.status.StatusJson;
import sinew.core.testing.ToyAmplifier;
import sinew.core.testing.ToySession;

class AuxiliaryTest {
    private final ToySession toy = new ToySession();
    private double tilt = 0.25;
    private int frames;

    /** A sample with every fourth frame, until the tilt is NaN. */
    @BeforeEach
    void sense() {
        toy.setLink(frame -> {
            if (frames++ % 4 == 0 && !Double.isNaN(tilt)) toy.amplifier.deliverTilt(tilt);
            return frame;
        });
        toy.perform("rest", 0.3);
    }

    private void followWithTheWrist(String channel) throws InterruptedException {
        toy.plugins.add(Kind.CONTROLLER, "tilting", (ControllerFactory)
                (setup, calibration) -> (prediction, window, prosthesis) ->
                        prosthesis.moveTo(Joint.FLEXION, window.auxiliary(channel)[window.length() - 1]));
        toy.use("controller", "tilting");
    }

    @Test
    void aStreamThatStopsHoldsNoPipelineThatIgnoresIt() {
        tilt = Double.NaN;
        toy.perform("close", 1.5);

        assertThat(toy.hand()).isEqualTo(1);
        assertThat(toy.steps).map(Step::cause).containsOnly(Cause.NONE);
        assertThat(StatusJson.of(toy.status()).get("auxiliary")).hasToString("{\"tilt.x\":null}");
    }

    @Test
    void itHoldsOneThatReadsItUntilItIsBack() throws InterruptedException {
        followWithTheWrist("tilt.x");
        toy.perform("rest", 0.5);
        assertThat(toy.status().pose().flexion()).isEqualTo(0.25);

        tilt = Double.NaN;
        toy.perform("rest", 0.25);
        assertThat(toy.status().state()).isEqualTo(State.HOLD);
        assertThat(toy.status().reason()).contains("tilt.x", "has stopped");
        toy.perform("rest", 1);
        assertThat(toy.status().pose().flexion()).isEqualTo(0.25);

        tilt = 0.75;
        toy.perform("rest", 1);
        assertThat(toy.status().state()).isEqualTo(State.ACTIVE);
        assertThat(toy.status().pose().flexion()).isEqualTo(0.75);
    }

    @Test
    void aStageThatReadsAStreamIsTriedBeforeItTakesOver() {
        toy.plugins.add(Kind.CONTROLLER, "wild", (ControllerFactory)
                (setup, calibration) -> (prediction, window, prosthesis) ->
                        prosthesis.moveTo(Joint.FLEXION, window.auxiliary("tilt.x")[0] > 0 ? Double.NaN : 0.5));

        assertThatThrownBy(() -> toy.use("controller", "wild")).hasMessageContaining("wild");
        toy.perform("close", 1.5);
        assertThat(toy.hand()).isEqualTo(1);
    }

    @Test
    void theZerosOfAChannelThatIsNotThereMoveNothing() throws InterruptedException {
        followWithTheWrist("imu.accel_x");
        toy.perform("rest", 0.5);

        assertThat(toy.status().pose()).isEqualTo(Pose.NEUTRAL);
        assertThat(toy.status().reason()).contains("imu.accel_x is needed, but the signal has tilt.x");
    }

    @Test
    void aRoundInTwoPositionsKeepsTheStreamWithEachRepetition() throws InterruptedException {
        int before = toy.session.configuration().calibration().repetitions().size();
        new CuedRound(List.of("close", "open"), 1, 0.5, 0.5, List.of("down", "up")).run(toy.session, prompt -> {
            if (prompt.phase() == CuedRound.Phase.POSITION)
                tilt = prompt.label().equals("up") ? 1 : -1;
            toy.perform(
                    prompt.phase() == CuedRound.Phase.BEGIN || prompt.phase() == CuedRound.Phase.HOLD
                            ? prompt.label()
                            : "rest",
                    0);
        });

        List<Repetition> recorded = toy.session.configuration().calibration().repetitions().stream()
                .skip(before)
                .toList();
        assertThat(recorded).allMatch(one -> one.auxiliary().rows().length == one.frames().length);
        assertThat(recorded)
                .map(one -> one.label() + " " + one.auxiliary().rows()[one.start()][0])
                .containsExactly("close -1.0", "open -1.0", "close 1.0", "open 1.0");
    }

    @Test
    void aFeatureIsRefusedForACalibrationWithoutItsChannel() {
        toy.plugins.add(Kind.FEATURES, "tilt", (FeatureFactory) setup -> new Feature() {
            @Override
            public List<String> names() {
                return List.of("tilt");
            }

            @Override
            public void extract(Window window, double[] out) {
                out[0] = window.auxiliary("tilt.x")[0];
            }
        });

        assertThatThrownBy(() -> toy.use("features", "size+tilt")).hasMessageContainingAll("rest", "tilt.x is needed");
        assertThat(toy.status().state()).isEqualTo(State.ACTIVE);
    }

    @Test
    void theDeviceIsAlertedOnceForEachContactHoldAndPrompt() throws InterruptedException {
        ToyAmplifier alerting = new ToyAmplifier(toy.scheduler);
        alerting.alerting = true;
        toy.plugins.stop("amplifier");
        toy.plugins.add(Kind.DEVICE, "amplifier", (DeviceFactory) settings -> alerting);
        toy.setLink(frame -> {
            alerting.deliver(frame);
            return null;
        });
        Feedback[] hand = new Feedback[1];
        toy.useOutput("hand", settings -> new Output() {
            @Override
            public void send(Decision decision) {}

            @Override
            public void reportTo(Feedback feedback) {
                hand[0] = feedback;
            }
        });
        toy.perform("rest", 3);

        for (double reading : new double[] {0.1, 0.2, 0.14, 0.2, 0}) {
            hand[0].touched(new Touch(List.of("index_1"), reading));
            toy.perform("rest", 0.2);
        }
        toy.session.setHeld(true);
        toy.perform("rest", 1);
        toy.session.signal().cue(new Cue.Gesture("close"));
        toy.session.signal().cue(new Cue.Gesture("close"));
        toy.session.signal().cue(Cue.REST);

        assertThat(alerting.alerted).containsExactly(Alert.CONTACT, Alert.HOLD, Alert.PROMPT);
    }
}
