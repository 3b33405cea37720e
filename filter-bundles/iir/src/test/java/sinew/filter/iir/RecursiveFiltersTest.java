package sinew.filter.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.filter.Filter;
import sinew.api.filter.StreamFilter;
import sinew.api.filter.WindowFilter;
import sinew.testsupport.plugin.Allocations;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Waves;

/** Expected values are SciPy's: butter or iirnotch, then sosfilt from sosfilt_zi, or sosfiltfilt. */
class RecursiveFiltersTest {
    private final List<String> warnings = new ArrayList<>();

    private Setup setup(double rate, Object... settings) {
        return Setup.of(Signal.of(2, rate))
                .withWindow(300, 50)
                .withSettings(Settings.of(settings))
                .withWarnings(warnings::add);
    }

    private static double[] run(Filter filter, double[] samples) {
        StreamFilter stream = (StreamFilter) filter;
        stream.start(new double[] {7, samples[0]});
        double[] out = new double[samples.length];
        for (int i = 0; i < out.length; i++) {
            double[] frame = {7, samples[i]};
            stream.filter(frame);
            out[i] = frame[1];
        }
        return out;
    }

    private static void assertGives(Filter filter, double... expected) {
        Waves.assertClose(Waves.probes(run(filter, Waves.chirp(1, 300))), expected);
        // Starting again, as after a gap, leaves nothing of the first run.
        Waves.assertClose(Waves.probes(run(filter, Waves.chirp(1, 300))), expected);
        double[] frame = {1, 2};
        Allocations.assertNone(() -> ((StreamFilter) filter).filter(frame));
    }

    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(
                Contracts.of(new BandPass()),
                Contracts.of(new BandPass(), "order", 3),
                Contracts.of(new BandPass(), "zerophase", true),
                Contracts.of(new Notch(), "harmonics", 9),
                Contracts.of(new Envelope()));
    }

    @Test
    void bandPassEqualsSciPy() {
        assertGives(
                new BandPass().create(setup(1000)), 0, 0.426255711627, -1.75537312492, 1.3767165243, -1.38164310099);
        assertGives(
                new BandPass().create(setup(1000, "low", 100, "high", 120, "order", 1)),
                0,
                0.0450708237106,
                -0.198354571648,
                -0.0332274932439,
                0.339953947871);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anEdgeAtHalfTheRateIsLoweredWithAWarning() {
        assertGives(
                new BandPass().create(setup(1000, "low", 10, "high", 500, "order", 3)),
                5.55111512313e-17,
                0.521098891997,
                -1.57816079999,
                1.4628845721,
                -1.55531259417);
        assertThat(warnings).singleElement().asString().contains("bandpass", "500 Hz", "450 Hz");
    }

    @Test
    void whatTheRateCannotCarryIsRefusedByName() {
        assertThatThrownBy(() -> new BandPass().create(setup(200, "low", 95)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("bandpass", "200 Hz");
        assertThatThrownBy(() -> new BandPass().create(setup(1000, "low", 90, "high", 30)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("bandpass", "low edge");
        assertThatThrownBy(() -> new Notch().create(setup(100)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("notch", "100 Hz");
    }

    @Test
    void theNotchFollowsTheMainsUnlessToldOtherwise() {
        double[] expected = {0.520151152934, 1.21584022601, -0.920134117704, 1.00599233013, -1.18926609288};
        assertGives(new Notch().create(setup(200, "q", 10).withMains(60)), expected);
        assertGives(new Notch().create(setup(200, "q", 10, "freq", 60)), expected);
    }

    @Test
    void harmonicsFromHalfTheRateUpAreSkipped() {
        assertGives(
                new Notch().create(setup(400, "harmonics", 9)),
                0.520151152934,
                1.22489421615,
                -0.873428194543,
                1.18797548553,
                -0.909205833297);
    }

    @Test
    void theEnvelopeEqualsSciPy() {
        assertGives(
                new Envelope().create(setup(200, "gain", 5)),
                2.60075576467,
                2.60435244766,
                2.76926694074,
                5.88373542132,
                6.30372802123);
    }

    @Test
    void theSlowEnvelopeSettlesInAboutFiveSeconds() {
        StreamFilter envelope = (StreamFilter) new Envelope().create(setup(200, "cutoff", 0.3));
        double decayPerSecond = 2 * Math.PI * 0.3 / Math.sqrt(2);
        assertThat(envelope.settlingSeconds()).isCloseTo(Math.log(1000) / decayPerSecond, within(0.01));
    }

    @Test
    void anOffsetCausesNoTransient() {
        assertThat(run(new BandPass().create(setup(2000)), Waves.flat(32768.1, 300)))
                .containsOnly(0);
    }

    @Test
    void aChannelThatFallsSilentNeverReachesDenormalNumbers() {
        double[] samples = Arrays.copyOf(Waves.chirp(0, 300), 60_000);
        double[] out = run(new BandPass().create(setup(1000)), samples);
        assertThat(Arrays.stream(out)).noneMatch(value -> value != 0 && Math.abs(value) < 1e-150);
        assertThat(out).endsWith(0);
    }

    @Test
    void zeroPhaseEqualsSciPyAndZeroesAFlatChannel() {
        WindowFilter filter = (WindowFilter) new BandPass().create(setup(1000, "zerophase", true));
        double[][] channels = {Waves.flat(1234.567, 300), Waves.chirp(1, 300)};
        filter.filter(channels);
        assertThat(channels[0]).containsOnly(0);
        Waves.assertClose(
                Waves.probes(channels[1]),
                -0.0357721195537,
                0.745027546414,
                -1.49988492636,
                1.4793160143,
                0.11646507301);
        Allocations.assertNone(() -> filter.filter(channels));
    }

    @Test
    void onlyTheBandPassNeedsRawEmg() {
        assertThat(new BandPass().create(setup(1000)).needsRawEmg()).isTrue();
        assertThat(new BandPass().create(setup(1000, "zerophase", true)).needsRawEmg())
                .isTrue();
        assertThat(new Envelope().create(setup(1000)).needsRawEmg()).isFalse();
    }
}
