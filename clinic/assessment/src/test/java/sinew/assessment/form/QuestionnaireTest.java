package sinew.assessment.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import sinew.assessment.Form;

class QuestionnaireTest {
    private static final List<Double> RATINGS = answers(80, 20, 50, 10, 65, 45);

    private static List<Double> answers(double... values) {
        return DoubleStream.of(values).boxed().toList();
    }

    @Test
    void susReversesTheEvenItems() {
        // Odd items give 3 + 4 + 3 + 2 + 4, and even ones 3 + 4 + 2 + 3 + 1.
        JsonObject result = new Usability().result(answers(4, 2, 5, 1, 4, 3, 3, 2, 5, 4), List.of());
        assertThat(result.get("score").getAsDouble()).isEqualTo(2.5 * 29);
    }

    @Test
    void tlxIsWeightedByTheChoicesIfThereAreAny() {
        TaskLoad form = new TaskLoad();
        // The first of each pair gives 5, 4, 3, 2, 1 and 0 wins: (400 + 80 + 150 + 20 + 65) / 15.
        List<String> choices =
                form.form().pairs().stream().map(Form.Pair::first).toList();
        JsonObject result = form.result(RATINGS, choices);

        assertThat(result.get("raw").getAsDouble()).isEqualTo(45);
        assertThat(result.get("weighted").getAsDouble()).isEqualTo(47.6667);
        assertThat(form.result(RATINGS, List.of()).get("weighted").isJsonNull()).isTrue();
    }

    @Test
    void answersOffTheScaleAreRefused() {
        assertThatThrownBy(() -> new Usability().result(answers(1, 2), List.of()))
                .hasMessage("sus needs 10 answers, not 2");
        for (double bad : new double[] {0, 6, 2.5, Double.NaN}) {
            assertThatThrownBy(() -> new Usability().result(Collections.nCopies(10, bad), List.of()))
                    .hasMessageStartingWith("answer 1 must be a whole number from 1 to 5");
        }
        assertThatThrownBy(() -> new TaskLoad().result(RATINGS, Collections.nCopies(15, "mental")))
                .hasMessage("choice 6 must be physical or temporal, not 'mental'");
    }
}
