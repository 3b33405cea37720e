package sinew.study.common;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.study.common.Sessions.segment;

import java.util.List;
import org.junit.jupiter.api.Test;
import sinew.evaluation.SessionData;

class RoundsTest {
    private final SessionData session = new SessionData(
            "1",
            List.of(
                    segment("open", 10),
                    segment("open", 9),
                    segment("rest", 0),
                    segment("rest", 1),
                    segment("rest", 2)));

    @Test
    void aRoundHasEachLabelWhateverItsNumber() {
        assertThat(Rounds.first(session, 1).segments())
                .extracting(segment -> segment.label() + segment.number())
                .containsExactly("open9", "rest0");
        assertThat(Rounds.after(session, 1).segments())
                .extracting(segment -> segment.label() + segment.number())
                .containsExactly("open10", "rest1", "rest2");
    }

    @Test
    void extraRestsDoNotCount() {
        assertThat(Rounds.count(session)).isEqualTo(2);
    }
}
