package sinew.study.crosssession;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.evaluation.SessionData;
import sinew.study.common.Sampling;
import sinew.study.common.Sessions;

class PlanTest {
    private static Plan plan(int sessions, int rounds) {
        return Plan.of(Sampling.upTo(sessions).stream()
                .map(name -> Sessions.of(name, rounds))
                .toList());
    }

    private static List<String> departures(Plan plan) {
        List<String> said = new ArrayList<>();
        plan.tellDepartures(Sessions.notesInto(said));
        return said;
    }

    @Test
    void thePapersDataIsDividedAsInThePaper() {
        Plan plan = plan(7, 20);
        assertThat(plan.training()).extracting(SessionData::name).containsExactly("1", "2");
        assertThat(plan.validation().name()).isEqualTo("3");
        assertThat(plan.later()).extracting(SessionData::name).containsExactly("4", "5", "6", "7");
        assertThat(plan.trials()).isEqualTo(5);
        assertThat(departures(plan)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "30, 4, 3, 2, calibration gets up to 2 and the test 2",
        "5, 20, 2, 5, the baseline has 2 of 5 sessions",
        "2, 3, 1, 1, validated on the later half",
        "1, 2, 0, 1, only the strategy today"
    })
    void lessDataIsScaledDownAndSaidSo(int sessions, int rounds, int base, int trials, String said) {
        Plan plan = plan(sessions, rounds);
        assertThat(plan.base()).isEqualTo(base);
        assertThat(plan.trials()).isEqualTo(trials);
        assertThat(departures(plan)).anyMatch(note -> note.contains(said));
    }

    @Test
    void aBaselineOfOneSessionIsValidatedOnTrialsThatItDidNotLearn() {
        Plan plan = plan(3, 5);
        assertThat(plan.training().get(0).numbers()).containsExactly("1", "2");
        assertThat(plan.validation().numbers()).containsExactly("3", "4", "5");
        assertThat(plan.validation().name()).isEqualTo("1");
    }
}
