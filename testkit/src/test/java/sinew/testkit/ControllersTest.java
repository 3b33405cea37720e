package sinew.testkit;

import static sinew.api.Joint.HAND;
import static sinew.testkit.Outcome.Status.WARNED;
import static sinew.testkit.Outcomes.expect;
import static sinew.testkit.Outcomes.fails;
import static sinew.testkit.Outcomes.keeps;
import static sinew.testkit.Outcomes.quick;

import org.junit.jupiter.api.Test;
import sinew.api.BadInputException;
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
}
