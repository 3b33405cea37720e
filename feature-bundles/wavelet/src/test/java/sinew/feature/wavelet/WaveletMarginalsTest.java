package sinew.feature.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    /** Expected: the summed magnitudes of each array of {@code pywt.wavedec(x, "db7", "symmetric", 3)}. */
    @ParameterizedTest
    @CsvSource({"40,146.181583,106.53563,69.920581,129.864234", "200,200.703477,263.466296,246.980726,592.239023"})
    void equalsPyWaveletsOnTheWindowsOfAMyoAndOfThePapers(int length, double a3, double d3, double d2, double d1) {
        double[] samples = new double[length];
        Arrays.setAll(samples, i -> (7 * i * i + 3 * i) % 23 - 11);
        assertThat(Features.extract(new WaveletMarginals(), samples))
                .containsExactly(new double[] {a3, d3, d2, d1}, within(1e-6));
    }

    @Test
    void aFlatChannelHasNoDetail() {
        double[] values =
                Features.extract(new WaveletMarginals(), new double[][] {Waves.flat(-3, 400), Waves.flat(0, 400)});
        assertThat(values[0]).isCloseTo(2 * Math.sqrt(2) * 3 * 61, within(1e-9));
        assertThat(values).endsWith(0, 0, 0, 0, 0, 0, 0);
    }
}
