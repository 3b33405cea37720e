package sinew.filter.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.filter.WindowFilter;
import sinew.testsupport.plugin.Allocations;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Waves;

class WindowFiltersTest {
    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(Contracts.of(new Hann()), Contracts.of(new Hampel()));
    }

    @Test
    void hannTapersSignalAndZeroesAFlatChannel() {
        WindowFilter hann =
                (WindowFilter) new Hann().create(Setup.of(Signal.of(2, 1000)).withWindow(5, 5));
        double[][] channels = {{9, 2, 3, -4, 9}, Waves.flat(5, 5)};
        hann.filter(channels);
        Waves.assertClose(channels[0], 0, 1, 3, -2, 0);
        assertThat(channels[1]).containsOnly(0);
        Allocations.assertNone(() -> hann.filter(channels));
    }

    @Test
    void hampelRemovesHumAsNumPyDoesAndLeavesAFlatChannel() {
        Setup setup = Setup.of(Signal.of(2, 500)).withWindow(300, 50).withMains(60);
        WindowFilter hampel = (WindowFilter) new Hampel().create(setup);
        double[] humming = Waves.chirp(1, 300);
        for (int n = 0; n < humming.length; n++) {
            humming[n] +=
                    20 * Math.sin(2 * Math.PI * 60 * n / 500 + 1) + 5 * Math.cos(2 * Math.PI * 240 * n / 500 + 0.5);
        }
        double[][] channels = {Waves.flat(0.1, 300), humming};
        hampel.filter(channels);
        assertThat(channels[0]).containsOnly(0.1);
        Waves.assertClose(
                Waves.probes(humming), 0.367278367774, 1.45714871384, -0.874249665294, 1.58783382958, -1.24309750899);
        Allocations.assertNone(() -> hampel.filter(channels));
    }

    @Test
    void hampelSaysSoWhenTheMainsIsOutOfReach() {
        List<String> warnings = new ArrayList<>();
        WindowFilter hampel =
                (WindowFilter) new Hampel().create(Setup.of(Signal.of(1, 100)).withWarnings(warnings::add));
        double[][] channels = Waves.chirps(1, 20);
        hampel.filter(channels);
        assertThat(channels).isDeepEqualTo(Waves.chirps(1, 20));
        assertThat(warnings).singleElement().asString().contains("hampel changes nothing");
    }
}
