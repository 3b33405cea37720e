package sinew.core.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sinew.core.calibration.CalibrationSet.Kept;
import sinew.core.calibration.CalibrationSet.Wearing;

class CalibrationSetTest {
    /** A session for each word, with a repetition for each of its letters. */
    private static List<List<Repetition>> sessions(String... words) {
        return Stream.of(words)
                .map(word -> word.chars()
                        .mapToObj(
                                label -> Repetition.labelled(Character.toString(label), new double[1][1], 0, 0, "test"))
                        .toList())
                .toList();
    }

    @Test
    void theFirstListJoinsThePresentSessionAndLabelsKeepTheirOrder() {
        CalibrationSet set = CalibrationSet.EMPTY.plus(sessions("ba")).plus(sessions("c", "ab"));
        assertThat(set.sessions()).extracting(List::size).containsExactly(3, 2);
        assertThat(set.labels()).containsExactly("b", "a", "c");
    }

    @Test
    void anIdIsNeverUsedTwice() {
        CalibrationSet set = CalibrationSet.EMPTY
                .plus(sessions("abc"))
                .without(kept -> kept.id() == 3)
                .plus(sessions("d"));
        assertThat(set.kept()).extracting(Kept::id).containsExactly(1, 2, 4);
    }

    @Test
    void aNewSessionKeepsTheFirstTheRecentAndAnyThatALabelNeeds() {
        CalibrationSet set = CalibrationSet.EMPTY
                .plus(sessions("ab", "ab", "ac", "ab", "ab", "ab"))
                .nextWearing(2);
        assertThat(set.wearings()).extracting(Wearing::number).containsExactly(1, 3, 5, 6, 7);
        assertThat(set.present().kept()).isEmpty();
    }

    @Test
    void forgettingEverythingLeavesThePresentSession() {
        CalibrationSet set = CalibrationSet.EMPTY.plus(sessions("a", "b")).without(kept -> true);
        assertThat(set.isEmpty()).isTrue();
        assertThat(set.wearings()).extracting(Wearing::number).containsExactly(2);
    }
}
