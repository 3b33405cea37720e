package sinew.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import sinew.core.testing.ToySession;

class PauseTest {
    private final ToySession toy = new ToySession();

    @Test
    void aPauseAndTheUsersHoldDoNotEndEachOther() {
        toy.session.setPaused(Optional.of("a break"));
        toy.session.setHeld(false);
        toy.perform("close", 1);
        assertThat(toy.status().reason()).isEqualTo("a break");

        toy.session.setHeld(true);
        toy.session.setPaused(Optional.empty());
        toy.perform("close", 1);
        assertThat(toy.hand()).isZero();

        toy.session.setHeld(false);
        toy.perform("close", 1);
        assertThat(toy.hand()).isPositive();
    }
}
