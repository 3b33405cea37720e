package sinew.study.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.study.lab.Sessions.trial;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.evaluation.Session;

class RoundsTest {
    private final Session session = new Session(
            "1", List.of(trial("open", 10), trial("open", 9), trial("rest", 0), trial("rest", 1), trial("rest", 2)));

    @Test
    void aRoundHasEachLabelWhateverItsNumber() {
        assertThat(Rounds.first(session, 1).trials())
                .extracting(trial -> trial.label() + trial.number())
                .containsExactly("open9", "rest0");
        assertThat(Rounds.after(session, 1).trials())
                .extracting(trial -> trial.label() + trial.number())
                .containsExactly("open10", "rest1", "rest2");
    }

    @Test
    void extraRestsDoNotCount() {
        assertThat(Rounds.count(session)).isEqualTo(2);
    }
}
