package sinew.feature.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Features;
import sinew.testsupport.plugin.Waves;

class WaveletMarginalsTest {
    @TestFactory
    DynamicNode keepsTheContract() {
        return Contracts.of(new WaveletMarginals());
    }

    @Test
    void equalsPyWavelets() {
        double[] samples = {1, -2, 3, 0, 5, -1, 2, -4, 0, 3, -3, 1, 4, -2, 0, 2};
        assertThat(Features.extract(new WaveletMarginals(), samples))
                .containsExactly(new double[] {20.547651, 18.151097, 21.312455, 39.252071}, within(1e-6));
    }

    @Test
    void aFlatChannelHasNoDetail() {
        double[] values =
                Features.extract(new WaveletMarginals(), new double[][] {Waves.flat(-3, 400), Waves.flat(0, 400)});
        assertThat(values[0]).isCloseTo(2 * Math.sqrt(2) * 3 * 61, within(1e-9));
        assertThat(values).endsWith(0, 0, 0, 0, 0, 0, 0);
    }
}
