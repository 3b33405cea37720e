package sinew.feature.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Features;
import sinew.testsupport.plugin.Waves;

/** Worked out by hand. The steps of the first channel are -3, 5, -3, 0, 5, -6, 0, 3, -6; the second is flat. */
class TimeDomainTest {
    private static final double[][] CHANNELS = {{1, -2, 3, 0, 0, 5, -1, -1, 2, -4}, Waves.flat(-0.1, 10)};

    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(
                Contracts.of(new RootMeanSquare()),
                Contracts.of(new MeanAbsoluteValue()),
                Contracts.of(new Variance()),
                Contracts.of(new WaveformLength()),
                Contracts.of(new LastSample()),
                Contracts.of(new ZeroCrossings()),
                Contracts.of(new SlopeSignChanges()),
                Contracts.of(new WillisonAmplitude()),
                Contracts.of(new Hudgins()));
    }

    @Test
    void amplitudes() {
        Waves.assertClose(Features.extract(new RootMeanSquare(), CHANNELS), Math.sqrt(6.1), 0.1);
        Waves.assertClose(Features.extract(new MeanAbsoluteValue(), CHANNELS), 1.9, 0.1);
        Waves.assertClose(Features.extract(new Variance(), CHANNELS), 6.01, 0);
        assertThat(Features.extract(new Variance(), CHANNELS)).endsWith(0);
        assertThat(Features.extract(new WaveformLength(), CHANNELS)).containsExactly(31, 0);
        assertThat(Features.extract(new LastSample(), CHANNELS)).containsExactly(-4, -0.1);
    }

    @Test
    void touchingZeroIsNoCrossingAndAStepAtTheThresholdCounts() {
        assertThat(Features.extract(new ZeroCrossings(), CHANNELS)).containsExactly(5, 0);
        assertThat(Features.extract(new ZeroCrossings(), CHANNELS, "threshold", 5))
                .containsExactly(3, 0);
    }

    @Test
    void aPlateauIsNoSlopeSignChange() {
        assertThat(Features.extract(new SlopeSignChanges(), CHANNELS)).containsExactly(4, 0);
        assertThat(Features.extract(new SlopeSignChanges(), CHANNELS, "threshold", 15))
                .containsExactly(2, 0);
    }

    @Test
    void countsDoNotDependOnTheUnit() {
        double[] volts = Arrays.stream(CHANNELS[0]).map(sample -> sample * 1e-9).toArray();
        assertThat(Features.extract(new ZeroCrossings(), volts)).containsExactly(5);
        assertThat(Features.extract(new SlopeSignChanges(), volts)).containsExactly(4);
    }

    @Test
    void willisonAmplitudeCountsStepsAboveItsThreshold() {
        assertThat(Features.extract(new WillisonAmplitude(), CHANNELS, "threshold", 3))
                .containsExactly(4, 0);
        double[] out = new double[1];
        new WillisonAmplitude()
                .create(Setup.of(Signal.of(1, 1000, "mV")))
                .extract(Window.of(new double[] {0, 0.019, 0.04}), out);
        assertThat(out).containsExactly(1);
    }

    @Test
    void hudginsHasNamesOfItsOwn() {
        Waves.assertClose(Features.extract(new Hudgins(), CHANNELS), 1.9, 0.1, 5, 0, 4, 0, 31, 0);
        assertThat(new Hudgins().create(Features.setup(2, 10)).names())
                .startsWith("hudgins.mav_1", "hudgins.mav_2", "hudgins.zc_1");
    }
}
