package sinew.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;

class SpecTest {
    @Test
    void aCommaStartsASettingOnlyBeforeAKey() {
        Spec spec = Spec.parse("mlp:layers=50,20,seed=3");
        assertThat(spec.id()).isEqualTo("mlp");
        assertThat(spec.settings().values()).containsExactly(entry("layers", "50,20"), entry("seed", "3"));
    }

    @Test
    void aQuotedValueKeepsItsCommasAndQuotes() {
        assertThat(Spec.parse("csv:file=\"a,b=\"\"c\"\".csv\"").settings().values())
                .containsExactly(entry("file", "a,b=\"c\".csv"));
    }

    @Test
    void aPlusJoinsSpecsExceptInANumberOrQuotes() {
        assertThat(Spec.parseChain("bandpass:high=1e+3+python:file=\"a+b.py\"+hann"))
                .containsExactly(
                        Spec.of("bandpass").with("high", "1e+3"),
                        Spec.of("python").with("file", "a+b.py"),
                        Spec.of("hann"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " padded ", "a,b=c", "\"", "a+b", "C:\\data\\x.csv", "é=1"})
    void anyValueSurvivesBeingWrittenOut(String value) {
        List<Spec> chain = List.of(Spec.of("one").with("file", value).with("n", "1"), Spec.of("two"));
        assertThat(Spec.parseChain(Spec.join(chain))).isEqualTo(chain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ":a=1", "lda:a", "lda:=1", "lda:a=1,a=2", "csv:file=\"open", "two words"})
    void aMalformedSpecIsQuotedInItsRefusal(String text) {
        assertThatThrownBy(() -> Spec.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @Test
    void onlyTheFileIsMadeAbsolute() {
        Path folder = Path.of("lab").toAbsolutePath();
        assertThat(Spec.parse("replay:file=a.csv,speed=max")
                        .relativeTo(folder)
                        .settings()
                        .values())
                .containsExactly(entry("file", folder.resolve("a.csv").toString()), entry("speed", "max"));
    }
}
