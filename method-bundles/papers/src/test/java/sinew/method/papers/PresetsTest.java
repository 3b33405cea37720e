package sinew.method.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sinew.api.Signal;
import sinew.api.method.Method;
import sinew.testsupport.plugin.Contracts;

class PresetsTest {
    static Stream<Method> presets() {
        return Stream.of(new Delta(), new CrossSession(), new Direct(), new Stepwise(), new Atdm(), new Forest());
    }

    @TestFactory
    Stream<DynamicNode> keepTheContract() {
        return presets().map(Contracts::of);
    }

    @ParameterizedTest
    @MethodSource("presets")
    void aPaperLeavesNoStageToTheDefaultsAndFollowsTheLocalMains(Method method) {
        Map<String, String> options = method.options(Signal.of(8, 1000));
        assertThat(options).containsKeys("filter", "window", "step", "features", "learner", "controller");
        assertThat(options.get("filter")).doesNotContain("freq=");
        assertThat(method.rank(Signal.of(8, 1000))).isZero();
    }
}
