package sinew.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Pose;
import sinew.api.Positions;
import sinew.api.Touch;
import sinew.api.controller.ControllerFactory;
import sinew.api.output.Decision;
import sinew.api.output.Feedback;
import sinew.api.output.Output;
import sinew.core.calibration.Adjustments.Limit;
import sinew.core.configuration.Changes;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.testing.ToySession;

class FurtherJointsTest {
    private final ToySession toy = new ToySession();

    private double at(String joint) {
        return toy.status().joints().position(joint).orElseThrow();
    }

    private void useArm(String motionOfFlex) throws InterruptedException {
        toy.use("prosthesis", "arm");
        toy.session.apply(Changes.map("flex", motionOfFlex, toy.session.labels()));
    }

    @Test
    void aMappedGestureMovesItsJointAloneWithinItsLimit() throws InterruptedException {
        useArm("bend");
        Limb arm = toy.status().joints().limb();
        toy.session.apply(Changes.limit(arm.require("elbow"), new Limit(0.2, 0.7, 2)));

        toy.perform("flex", 1);

        assertThat(toy.status().joints())
                .isEqualTo(Positions.of(arm, joint -> joint.id().equals("elbow") ? 0.7 : joint.neutral()));
    }

    @Test
    void aJointIsWhereItWasLeftWhenItsProsthesisReturns() throws InterruptedException {
        useArm("bend");
        toy.perform("flex", 1);
        toy.use("prosthesis", "default");
        toy.perform("flex", 0.5);
        assertThat(toy.status().joints()).isEqualTo(Positions.of(Pose.NEUTRAL));

        toy.perform("rest", 0.5);
        toy.use("prosthesis", "elbow");

        assertThat(at("elbow")).isEqualTo(1);
    }

    @Test
    void theFingersGoWithTheHandIntoTheGripAndBack() throws InterruptedException {
        useArm("rest");

        toy.perform("pinch", 1.5);
        assertThat(at("index")).isCloseTo(0.6, within(1e-9));
        assertThat(at("opposition")).isCloseTo(0.75, within(1e-9));
        assertThat(at("middle")).isZero();

        toy.perform("open", 0.55);
        assertThat(at("index")).isPositive().isCloseTo(0.6 * toy.hand(), within(1e-9));
    }

    @Test
    void newFingersStartInTheGripThatTheHandHas() throws InterruptedException {
        toy.use("prosthesis", "fingers");
        toy.use("prosthesis", "default");
        toy.perform("pinch", 1.5);
        toy.perform("rest", 0.5);

        toy.use("prosthesis", "fingers");

        assertThat(List.of(at("index"), at("opposition"), at("middle"))).containsExactly(0.6, 0.75, 0.0);
    }

    @Test
    void theJointOfAnEarlierProsthesisIsStoredForTheNextStart() throws InterruptedException {
        useArm("bend");
        toy.perform("flex", 1);
        toy.perform("rest", 1.5);
        toy.use("prosthesis", "default");
        toy.perform("close", 0.5);
        toy.perform("rest", 1.5);

        assertThat(toy.postures.get(toy.postures.size() - 1).joints())
                .containsEntry("elbow", 1.0)
                .containsEntry("hand", toy.hand())
                .doesNotContainKey("index");
    }

    @Test
    void openingLetsGoWithAFingerThatWasBentAloneButNoFurtherThanTheHandMayOpen() throws InterruptedException {
        useArm("bend-ring");
        toy.perform("flex", 1.5);
        assertThat(List.of(at("ring"), at("index"), toy.hand())).containsExactly(1.0, 0.0, 0.0);

        toy.perform("open", 1.5);
        assertThat(at("ring")).isZero();

        toy.perform("close", 1.5);
        toy.session.apply(Changes.limit(Axis.HAND, new Limit(0.3, 1, 2)));
        toy.perform("open", 2);
        assertThat(at("ring")).isCloseTo(0.3, within(1e-9));
    }

    @Test
    void anOutputThatCannotDriveAJointSaysSoOnceAndGoesOn() throws InterruptedException {
        List<Decision> sent = new ArrayList<>();
        toy.useOutput("old", settings -> sent::add);
        for (String prosthesis : List.of("elbow", "default", "elbow")) {
            toy.use("prosthesis", prosthesis);
            toy.perform("close", 0.3);
        }
        toy.perform("close", 1);

        assertThat(toy.warnings()).containsOnlyOnce("output old cannot drive elbow");
        assertThat(sent.get(sent.size() - 1).pose().hand()).isEqualTo(1);
    }

    @Test
    void aMotionOfAnotherProsthesisCannotBeMapped() {
        assertThatThrownBy(() -> toy.session.apply(Changes.map("flex", "bend", toy.session.labels())))
                .hasMessageContaining("there is no motion 'bend'");
    }

    @Test
    void aControllerFeelsTheHandUntilItsOutputIsDropped() throws InterruptedException {
        double[] felt = {Double.NaN};
        toy.plugins.add(Kind.CONTROLLER, "feeling", (ControllerFactory) (setup, calibration) ->
                (prediction, window, prosthesis) -> felt[0] = prosthesis.touch().strongest("thumb"));
        toy.use("controller", "feeling");
        toy.useOutput("hand", settings -> new Output() {
            @Override
            public void send(Decision decision) {}

            @Override
            public void reportTo(Feedback feedback) {
                feedback.touched(new Touch(List.of("index_1", "thumb_1", "thumb_2"), 0.9, 0.1, 0.4));
            }
        });
        toy.perform("rest", 0.2);
        assertThat(felt).containsExactly(0.4);

        toy.session.apply(Changes.dropOutput(Spec.of("hand")));
        toy.perform("rest", 0.2);
        assertThat(felt).containsExactly(0);
    }
}
