package sinew.method.defaults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Signal;
import sinew.testsupport.plugin.Contracts;

class DefaultsTest {
    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(Contracts.of(new Armband()), Contracts.of(new Grid()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 16, 17, 256})
    void everySignalHasExactlyOneDefault(int channels) {
        assertThat(List.of(new Armband(), new Grid()))
                .filteredOn(method -> method.rank(Signal.of(channels, 1000)) > 0)
                .hasSize(1);
    }

    @Test
    void onlyAFastArmbandGetsSpectralFeatures() {
        assertThat(new Armband().options(Signal.of(8, 200))).containsEntry("features", "logcov:notch=true");
        assertThat(new Armband().options(Signal.of(8, 1000))).containsEntry("features", "logcov+ar");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 200, 1000})
    void anArmbandLearnsWholeGesturesAndDecidesOverTimeAtEveryRate(int rate) {
        assertThat(new Armband().options(Signal.of(8, rate)))
                .containsEntry("learner", "phases")
                .containsEntry("controller", "intent");
    }

    @Test
    void theFilterFitsTheRate() {
        assertThat(UsualFilter.of(Signal.of(8, 200))).isEqualTo("none");
        assertThat(UsualFilter.of(Signal.of(8, 500))).contains("high=225,");
        assertThat(UsualFilter.of(Signal.of(8, 2000))).contains("high=450,").doesNotContain("freq");
    }
}
