package sinew.feature.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.api.activity.ActivityDetector;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Features;
import sinew.testsupport.plugin.Waves;

class MixtureActivityTest {
    private static final int CHANNELS = 8;
    private final Random random = new Random(1);
    private final List<String> warnings = new ArrayList<>();

    private Setup setup(double rate) {
        return Setup.of(Signal.of(CHANNELS, rate)).withWarnings(warnings::add);
    }

    /** The measures of 30 windows of white noise at each amplitude. */
    private double[][] measure(ActivityDetector detector, Setup setup, double... amplitudes) {
        double[][] measures = new double[30 * amplitudes.length][1];
        double[][] channels = new double[CHANNELS][setup.window()];
        for (int i = 0; i < measures.length; i++) {
            double amplitude = amplitudes[i / 30];
            for (double[] samples : channels) Arrays.setAll(samples, n -> amplitude * random.nextGaussian());
            detector.extract(Window.of(channels), measures[i]);
        }
        return measures;
    }

    @TestFactory
    DynamicNode keepsTheContract() {
        return Contracts.of(new MixtureActivity());
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 1000})
    void restIsPartedFromWeakAndStrongGestures(double rate) {
        Setup setup = setup(rate);
        ActivityDetector detector = new MixtureActivity().create(setup);
        Predicate<double[]> active = detector.gate(detector.fit(measure(detector, setup, 1, 6, 8, 12, 20, 25, 40, 60)));
        assertThat(List.of(measure(detector, setup, 0, 0.01, 1))).noneMatch(active);
        assertThat(List.of(measure(detector, setup, 6, 60, 6000))).allMatch(active);
    }

    @Test
    void aCalibrationWithoutRestIsNotSplit() {
        Setup setup = setup(1000);
        ActivityDetector detector = new MixtureActivity().create(setup);
        double[][] measures = measure(detector, setup, 10, 11, 20, 25);
        assertThat(List.of(measures)).allMatch(detector.gate(detector.fit(measures)));
        assertThat(warnings).singleElement().asString().contains("cannot tell rest");
    }

    @Test
    void silenceIsNeverActive() {
        Setup setup = setup(1000);
        ActivityDetector detector = new MixtureActivity().create(setup);
        Predicate<double[]> active = detector.gate(detector.fit(measure(detector, setup, 0, 10)));
        assertThat(List.of(measure(detector, setup, 0))).noneMatch(active);
        assertThat(List.of(measure(detector, setup, 10))).allMatch(active);
    }

    @Test
    void measuringDoesNotAllocate() {
        assertThat(Features.extract(new MixtureActivity()::create, Waves.chirps(2, 128)))
                .hasSize(1);
    }
}
