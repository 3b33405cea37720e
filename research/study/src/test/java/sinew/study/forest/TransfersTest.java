package sinew.study.forest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import sinew.evaluation.SessionData;
import sinew.study.common.Sessions;

class TransfersTest {
    @Test
    void twelveRepetitionsAreDividedAsInThePaper() {
        SessionData session = Sessions.of(1, 12);
        assertThat(Transfers.test(session).numbers()).containsExactly("2", "5", "8", "11");
        assertThat(Transfers.pool(session).numbers()).containsExactly("1", "3", "4", "6", "7", "9", "10", "12");
        assertThat(Transfers.counts(8)).containsExactly(1, 2, 3, 4, 8);
    }

    @Test
    void fewerRepetitionsEndTheCurveWithAllThatThereAre() {
        assertThat(Transfers.counts(7)).containsExactly(1, 2, 3, 4, 7);
        assertThat(Transfers.counts(1)).containsExactly(1);
    }
}
