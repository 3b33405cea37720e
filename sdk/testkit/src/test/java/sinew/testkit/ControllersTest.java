package sinew.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.api.Joint.HAND;
import static sinew.testkit.Outcome.Status.WARNED;
import static sinew.testkit.Outcomes.expect;
import static sinew.testkit.Outcomes.fails;
import static sinew.testkit.Outcomes.keeps;
import static sinew.testkit.Outcomes.quick;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sinew.api.BadInputException;
import sinew.api.Pose;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;

class ControllersTest {
    private static ControllerFactory always(Controller controller) {
        return (setup, calibration) -> controller;
    }

    @Test
    void aControllerMayRefuseClassifiers() throws InterruptedException {
        ControllerFactory proportional = (setup, calibration) -> {
            if (!calibration.regression()) throw new BadInputException("it needs a regressor");
            int close = calibration.labels().indexOf("close");
            return (prediction, window, hand) -> hand.moveTo(HAND, close < 0 ? 0 : prediction.score(close));
        };
        keeps(quick(proportional));
    }

    @Test
    void whatAHandCannotDoIsCaught() throws InterruptedException {
        fails(always((p, w, hand) -> hand.moveTo(HAND, 1 / p.confidence())), "finite", "Infinity");
        fails(always((p, w, hand) -> hand.moveTo(HAND, p.score(p.label()))), "finite", "Index -1");
        fails(always((p, w, hand) -> hand.selectGrip("wave")), "finite", "wave");
        fails(always((p, w, hand) -> hand.report(p.label(), 2)), "finite", "speed of 2");
        fails(always((p, w, hand) -> hand.report(99, 1)), "finite", "label 99");
    }

    @Test
    void brokenControllersAreCaught() throws InterruptedException {
        fails(always((p, w, hand) -> hand.moveTo(HAND, hand.position(HAND) + 0.001)), "still at rest", "relaxed");
        fails(always((p, w, hand) -> hand.moveTo(HAND, 1)), "still at rest", "close an open hand");
        fails(always((p, w, hand) -> w.frame(0)[0] = 0), "unchanged", "changed the window");
        ControllerFactory integrator = (setup, calibration) -> {
            double[] sum = {0};
            int close = calibration.labels().indexOf("close");
            return (prediction, window, hand) -> {
                sum[0] += prediction.score(close) / 100;
                hand.moveTo(HAND, sum[0]);
            };
        };
        fails(integrator, "reset", "before a hold");
        fails(integrator, "labels are missing", "rest,flex");
        expect(WARNED, quick(always((p, w, hand) -> {})), "moves a joint", "no gesture");
    }

    @Test
    void aLimitBringsAJointWithinItAndKeepsItThere() {
        FakeProsthesis hand = new FakeProsthesis();
        hand.limit(HAND, 0.2, 0.8);
        assertThat(hand.pose()).isEqualTo(new Pose(0.2, 0.5, 0.5));
        hand.step((p, w, prosthesis) -> prosthesis.moveTo(HAND, 1), FakePrediction.none(0), Window.of(new double[1]));
        assertThat(hand.pose()).isEqualTo(new Pose(0.8, 0.5, 0.5));
    }

    @Test
    void aWearerHasOnlyTheWindowsThatWereGiven() {
        Window given = Window.of(new double[] {3});
        FakeCalibration wearer = FakeCalibration.ofClassifier(Setup.of(Signal.of(1, 200)), List.of("rest", "close"))
                .withGain("close", 2)
                .withWindows(Map.of("close", List.of(given)));
        assertThat(wearer.gain(0)).isEqualTo(1);
        assertThat(wearer.gain(1)).isEqualTo(2);
        assertThat(wearer.window(1)).isSameAs(given);
        assertThatThrownBy(() -> wearer.forEachWindow(0, window -> {})).hasMessageContaining("no windows of rest");
    }
}
