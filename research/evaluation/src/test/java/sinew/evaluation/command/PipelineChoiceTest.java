package sinew.evaluation.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import sinew.api.BadInputException;

class PipelineChoiceTest {
    private static List<PipelineChoice> choices(String... compared) throws IOException {
        return PipelineChoice.of(
                CommandLine.populateCommand(new PipelineChoice.Options(), "--features=rms", "--learner=lda"),
                List.of(compared));
    }

    @Test
    void theOptionsOverrideTheCommandsOwn() throws IOException {
        assertThat(choices("usual=", "RBF SVM= --learner 'svm:c=10'  --window=250", "paper=--method delta"))
                .extracting(choice -> Map.entry(choice.name(), choice.request().options()))
                .containsExactly(
                        Map.entry("usual", Map.of("features", "rms", "learner", "lda")),
                        Map.entry("RBF SVM", Map.of("features", "rms", "learner", "svm:c=10", "window", "250")),
                        Map.entry("paper", Map.of("method", "delta")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "b=--calibrate 1-4 | the same for every pipeline",
                "b=--labels 1,2 | the same for every pipeline",
                "b=svm | 'svm' is not",
                "--learner svm:c=10 | NAME=OPTIONS",
                "svm | NAME=OPTIONS",
                "a=--window 100 | twice",
                "b=--learner 'svm | quote",
                "b=--learner | Missing"
            })
    void anythingButAnotherPipelineIsRefused(String text, String why) {
        assertThatThrownBy(() -> choices("a=", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(why);
    }
}
