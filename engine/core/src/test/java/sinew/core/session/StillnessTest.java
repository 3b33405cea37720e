package sinew.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sinew.api.Pose;
import sinew.api.device.Cue;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Changes;
import sinew.core.testing.ToySession;

/** Calibrating ends when the wearer has relaxed. */
class StillnessTest {
    private final ToySession toy = new ToySession();

    @BeforeEach
    void calibrateOpenWithTheHandClosed() throws InterruptedException {
        toy.perform("close", 1.5);
        toy.session.recorder().whileStill(() -> {
            toy.perform("open", 0.3);
            Repetition repetition = toy.session.recorder().record("open", 1);
            return toy.session.apply(Changes.calibrate("calibrate", List.of(List.of(repetition))));
        });
    }

    @Test
    void theHandStaysClosedHoweverLateTheWearerRelaxes() {
        toy.perform("open", 30);
        assertThat(toy.status().still()).startsWith("relax");
        toy.perform("rest", 0.3);
        toy.perform("flex", 0.3);
        assertThat(toy.status().pose()).isEqualTo(new Pose(1, 0.5, 0.5));
        toy.perform("rest", 0.7);
        assertThat(toy.status().still()).isEmpty();
        toy.perform("open", 1.5);
        assertThat(toy.hand()).isZero();
    }

    @Test
    void aResumeThatEndsAHoldDoesNotEndTheWaitButAnotherDoes() {
        toy.session.setHeld(true);
        toy.session.setHeld(false);
        toy.perform("open", 1);
        assertThat(toy.hand()).isEqualTo(1);
        toy.session.setHeld(false);
        toy.perform("open", 1.5);
        assertThat(toy.hand()).isZero();
    }

    @Test
    void aCueToMoveEndsTheWaitOnceItIsObeyed() {
        toy.session.signal().cue(new Cue.Gesture("flex"));
        toy.perform("open", 1);
        toy.perform("flex", 1);
        assertThat(toy.status().pose()).isEqualTo(new Pose(1, 0, 0.5));
        toy.session.signal().cue(new Cue.Gesture("open"));
        toy.perform("open", 1.5);
        assertThat(toy.hand()).isZero();
    }
}
