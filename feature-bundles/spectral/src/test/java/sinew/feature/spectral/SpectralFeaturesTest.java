package sinew.feature.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.BadInputException;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Features;
import sinew.testsupport.plugin.Waves;

class SpectralFeaturesTest {
    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(Contracts.of(new SubBands()), Contracts.of(new MeanSpectrum()));
    }

    @Test
    void subBandsEqualNumPy() {
        Waves.assertClose(
                Features.extract(new SubBands(), Waves.chirps(3, 128)),
                5.06847327035,
                6.73988524381,
                0.545045995843,
                18.6524091524,
                44.7543592949,
                80.3671689284,
                10.7089662418,
                48.3147669879,
                147.108273037);
    }

    @Test
    void theMeanSpectrumEqualsNumPy() {
        Waves.assertClose(
                Features.extract(new MeanSpectrum(), Waves.chirps(3, 128)),
                8.84787670568,
                15.2424117763,
                19.2642746442);
    }

    @Test
    void aToneOnAnEdgeBelongsToTheBandAbove() {
        double[] tone = IntStream.range(0, 200)
                .mapToDouble(n -> Math.sin(2 * Math.PI * 150 * n / 1000))
                .toArray();
        Waves.assertClose(Features.extract(new SubBands(), tone), 0, 50, 0);
    }

    @Test
    void aFlatChannelHasNoEnergy() {
        assertThat(Features.extract(new SubBands(), Waves.flat(0.1, 200))).containsOnly(0);
        assertThat(Features.extract(new MeanSpectrum(), Waves.flat(0, 200))).containsOnly(0);
    }

    @Test
    void subBandsAreRefusedByNameAtAnArmbandsRate() {
        assertThatThrownBy(() -> new SubBands().create(Setup.of(Signal.of(8, 200))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("subband", "200 Hz");
    }
}
