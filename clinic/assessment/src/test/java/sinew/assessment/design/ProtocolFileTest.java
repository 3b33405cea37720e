package sinew.assessment.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;

class ProtocolFileTest {
    private static final String TWO_BLOCKS = """
            name: trial
            conditions:
              a: {learner: lda}
              b: {learner: svm}
            before: [instruct: Hello]
            blocks:
              - repeat: 2
                steps:
                  - test: tac
                    trials: 4
                  - break: 60
            between: [form: sus]
            """;

    private static Design read(String text) {
        return ProtocolFile.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "p.yaml", Path.of("."));
    }

    private static String outline(Design design, int participant) {
        return design.schedule(design.orderOf(participant)).stream()
                .map(one -> one.step().task().replaceFirst(" .*", "")
                        + (one.inBlock() ? ":" + one.condition().name() + one.block() : ""))
                .collect(joining(" "));
    }

    @Test
    void theSecondParticipantMeetsTheConditionsTheOtherWayRoundAndNoBreakComesLast() {
        assertThat(outline(read(TWO_BLOCKS), 2))
                .isEqualTo("instruct test:b1 break:b1 test:b2 break:b2 form test:a1 break:a1 test:a2");
        assertThat(outline(read(TWO_BLOCKS + "order: fixed\ninterleave: true"), 2))
                .isEqualTo("instruct test:a1 break:a1 form test:b1 break:b1 form test:a2 break:a2 form test:b2");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7})
    void eachConditionHasEachPlaceAndEachPredecessorEquallyOften(int count) {
        List<List<Integer>> orders =
                LatinSquare.balanced(IntStream.range(0, count).boxed().toList());
        Map<List<Integer>, Integer> places = new HashMap<>();
        Map<List<Integer>, Integer> neighbours = new HashMap<>();
        for (List<Integer> order : orders) {
            for (int place = 0; place < count; place++) {
                places.merge(List.of(order.get(place), place), 1, Integer::sum);
                if (place > 0) neighbours.merge(order.subList(place - 1, place + 1), 1, Integer::sum);
            }
        }
        assertThat(places).hasSize(count * count);
        assertThat(neighbours).hasSize(count * (count - 1));
        assertThat(Set.copyOf(places.values())).containsExactly(1 + count % 2);
        assertThat(Set.copyOf(neighbours.values())).containsExactly(1 + count % 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name: trial      | title: trial         | line 1: the protocol needs 'name:'
            {learner: svm}   | {lerner: svm}        | line 4: there is no key 'lerner' here; choose from method,
            b: {             | a: {                 | line 4: a is given on line 3 already
            {learner: svm}   | {prosthesis: elbow}  | line 3: a needs prosthesis, as another condition sets it
            instruct: Hello  | test: tac            | line 5: a test or a practice needs a condition
            repeat: 2        | repeat: 1.5          | line 7: repeat takes a whole number from 1 to 100, not '1.5'
            test: tac        | test: box            | line 9: there is no test 'box'; choose from tac,
            trials: 4        | trials: 0            | line 10: trials must be
            trials: 4        | trails: 4            | line 10: there is no key 'trails' here; choose from test, trials,
            trials: 4        | form: sus            | line 9: one step has both test and form
            break: 60        | break: 1 min         | line 11: break takes a number from 0 to 86400, not '1 min'
            break: 60        | pause: 60            | line 11: there is no step 'pause'; choose from instruct,
            break: 60        | instruct: Now: relax | line 11: this is not valid YAML
            break: 60        | calibrate: yes       | line 11: calibrate takes afresh or more or optional, not 'yes'
            [form: sus]      | sus                  | line 12: between needs a list
            [form: sus]      | &s [{repeat: 2, steps: *s}] | line 12: repeats are nested too deeply
            [form: sus]      | [{repeat: 99, steps: [{repeat: 99, steps: [break: 1]}]}] | line 12: there are over 5000 steps
            """)
    void aMistakeIsRefusedWithItsLineAndCause(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(TWO_BLOCKS.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("p.yaml, " + message);
    }

    @Test
    void aNameIsTheSameHoweverItsAccentsAreStored() {
        assertThat(read(TWO_BLOCKS.replace("name: trial", "name: e\u0301tude")).name())
                .isEqualTo("\u00e9tude");
    }

    @Test
    void allMistakesAreListedAtOnce() {
        assertThatThrownBy(() -> read(TWO_BLOCKS.replace("sus", "sas").replace("learner", "x")))
                .hasMessageContainingAll("3 mistakes", "line 3:", "line 4:", "line 12:");
    }

    @Test
    void onlyTextsMayChangeWithoutChangingTheDigest() {
        String digest = read(TWO_BLOCKS).digest();
        assertThat(read("# A note\n" + TWO_BLOCKS.replace("Hello", "Hallo")).digest())
                .isEqualTo(digest);
        assertThat(read(TWO_BLOCKS.replace("svm", "knn")).digest()).isNotEqualTo(digest);
    }

    /** Eight sessions of three rounds over four days, as in section II-E of Egle et al. */
    @Test
    void theShippedProtocolIsThatOfThePaper() throws IOException {
        Design design = read(Files.readString(Path.of("../../docs/protocols/tac.yaml")));
        List<String> tasks = design.schedule(design.orderOf(1)).stream()
                .map(one -> one.step().task())
                .toList();
        Map.of(
                        "test tac {dwell=2, timeout=20, trials=21}", 504 / 21,
                        "practise 120", 24,
                        "calibrate afresh", 2,
                        "calibrate optional", 24 + 2,
                        "form tlx weighted", 8,
                        "form sus", 8,
                        "end-visit", 3)
                .forEach((task, count) -> assertThat(tasks)
                        .as(task)
                        .filteredOn(one -> one.replace(".0", "").startsWith(task))
                        .hasSize(count));
    }
}
