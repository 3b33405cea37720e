package sinew.study.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.BadInputException;

class GroupsTest {
    private static final List<String> SUBJECTS = List.of("3", "1", "5", "2", "4");

    private static Groups groups(String... options) {
        return Groups.parse(List.of(options), SUBJECTS);
    }

    private static Map<String, String> sources(Groups groups, String subject, int most) {
        Map<Part, List<String>> sources = groups.sources(subject, most);
        assertThat(groups.parts()).containsAll(sources.keySet());
        sources.values().forEach(others -> assertThat(groups.donors(most)).containsAll(others));
        return sources.entrySet().stream()
                .collect(Collectors.toMap(one -> one.getKey().name(), one -> String.join(" ", one.getValue())));
    }

    @Test
    void withoutGroupsTheSourceIsTheFirstOfTheOthers() {
        assertThat(sources(groups(), "1", 2)).isEqualTo(Map.of("between subjects", "3 5"));
        assertThat(sources(groups(), "4", 2)).isEqualTo(Map.of("between subjects", "3 1"));
    }

    @Test
    void aSubjectLearnsFromEachGroupAndFromAllButNeverFromItself() {
        assertThat(sources(groups("intact=1-3", "amputee=4,5"), "4", 2))
                .isEqualTo(Map.of(
                        "from intact to amputee", "3 1",
                        "from amputee to amputee", "5",
                        "from all groups to amputee", "3 1 5"));
    }

    @Test
    void aSubjectAloneInItsGroupHasOnlyTheOtherOne() {
        assertThat(sources(groups("intact=1-4", "amputee=5"), "5", 9))
                .isEqualTo(Map.of("from intact to amputee", "3 1 2 4"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=1-3 b=3-5 | subject 3 is in more than one
            a=1-3 b=4   | subject 5 is in no --group
            a=1-5 b=7   | b=7 matches no subject
            a=1-3 a=4,5 | a is given twice
            1-5         | such as intact=1-40
            <b>=1-5     | one-word name
            a=5-1       | runs backwards
            a=          | empty item
            """)
    void refusesGroupsThatDoNotShareOutTheSubjects(String options, String cause) {
        assertThatThrownBy(() -> groups(options.split(" ", -1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
