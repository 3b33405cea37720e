package sinew.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.dataset.InFolder.options;
import static sinew.dataset.InFolder.refused;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void numbersInNamesSortByValue() {
        assertThat(Stream.of("day10", "Day3", "day2", "day02b", "10", "9", "day")
                        .sorted(NaturalOrder.INSTANCE))
                .containsExactly("9", "10", "day", "day2", "day02b", "Day3", "day10");
    }

    @Test
    void aSelectionHoldsRangesNumbersAndText() {
        Selection selection = Selection.parse("1-3, 012,rest,P2-P4,-1,2024-05");
        assertThat(Stream.of("0", "01", "3", "4", "12", "rest", "P03", "P5", "-1", "2024-05")
                        .filter(selection::contains))
                .containsExactly("01", "3", "12", "rest", "P03", "-1", "2024-05");
        assertThat(Selection.parse("open,2-4").values()).containsExactly("open", "2", "3", "4");
    }

    @Test
    void aSelectionNamesWhatNoValueAnswersTo() {
        List<String> values = List.of("01", "2", "5", "P3", "7-8");
        assertThat(Selection.parse("1-6,rest,P2-P3,7-8").warning("it", Capture.SESSION, "--sessions", values))
                .hasValue("it has no session 3-4, 6, P2, rest, which --sessions asks for");
        assertThat(Selection.parse("1,2-2,05").warning("it", Capture.SESSION, "--sessions", values))
                .isEmpty();
    }

    @Test
    void theOptionsAreReadFromACommandLineAndSurviveAChange() {
        DataOptions options = options("--rate", "200", "--labels", "1-8", "--names", "1=rest,2=a=b")
                .withChannels("1");
        assertThat(options.rate()).hasValue(200);
        assertThat(options.labels().contains("9")).isFalse();
        assertThat(Stream.of("1", "01", "2", "3").map(options.names()::of)).containsExactly("rest", "01", "a=b", "3");
    }

    @Test
    void aBadValueNamesItsOption() {
        refused(options("--labels", "8-1")::labels, "--labels", "backwards");
        refused(options("--sessions", "1,,2")::sessions, "--sessions", "empty");
        refused(options("--names", "1")::names, "--names");
        refused(options("--names", "1=a,1=b")::names, "twice");
        refused(options("--rate", "NaN")::rate, "--rate");
        refused(options("--trim", "-1")::trim, "--trim");
    }
}
