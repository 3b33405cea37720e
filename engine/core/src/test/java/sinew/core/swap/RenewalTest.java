package sinew.core.swap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sinew.api.Joint;
import sinew.api.Window;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;
import sinew.api.output.State;
import sinew.core.configuration.Installation;
import sinew.core.configuration.SessionListener;
import sinew.core.plugin.Kind;
import sinew.core.testing.ToySession;

/** Making the stages anew for the flight recorder's next piece must not show in what the hand does. */
class RenewalTest {
    private final ToySession toy = new ToySession();
    private final List<Installation> installations = new ArrayList<>();
    private boolean broken;

    /** It puts the hand at a hundredth of its count of steps, which no reset forgets. */
    private final class Counting implements Controller {
        private int steps;

        @Override
        public void step(Prediction prediction, Window window, Prosthesis prosthesis) {
            if (broken) throw new IllegalStateException("broken");
            prosthesis.moveTo(Joint.HAND, ++steps / 100.0);
        }

        @Override
        public void saveMemory(DoubleBuffer out) {
            out.put(steps);
        }
    }

    @BeforeEach
    void count() throws InterruptedException {
        toy.plugins.add(Kind.CONTROLLER, "counting", (ControllerFactory) (setup, calibration) -> new Counting());
        toy.use("controller", "counting");
        toy.session.addListener(new SessionListener() {
            @Override
            public void installed(Installation installation) {
                installations.add(installation);
            }
        });
        toy.perform("rest", 1);
    }

    @Test
    void theControllerGoesOnAndListenersAreGivenItsMemory() throws InterruptedException {
        assertThat(toy.session.renew("piece", () -> true)).isTrue();
        toy.perform("rest", 1);

        Installation renewal = installations.get(0);
        assertThat(renewal.controllerMemory().orElseThrow())
                .containsExactly(Math.rint(100 * renewal.joints().pose().hand()));
        assertThat(toy.steps).map(step -> step.decision().pose().hand()).isSorted();
        assertThat(toy.steps).map(step -> step.decision().state()).containsOnly(State.ACTIVE);
        assertThat(toy.hand()).isGreaterThan(0.38);
        assertThat(toy.session.history()).hasSize(2);
    }

    @Test
    void nothingChangesIfTheMomentHasPassed() throws InterruptedException {
        assertThat(toy.session.renew("piece", () -> false)).isFalse();
        toy.perform("rest", 1);
        assertThat(installations).isEmpty();
        assertThat(toy.hand()).isGreaterThan(0.38);
    }

    @Test
    void aPipelineThatHasFailedIsNotBroughtBack() throws InterruptedException {
        broken = true;
        toy.perform("rest", 1);
        broken = false;
        assertThat(toy.session.renew("piece", () -> true)).isFalse();
        toy.perform("rest", 1);
        assertThat(toy.status().state()).isEqualTo(State.HOLD);
    }
}
