package sinew.recording.file;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import sinew.api.Signal;
import sinew.core.calibration.CalibrationSet;
import sinew.core.store.SampleForm;

/**
 * Chooses how EMG is stored from its first samples. Those are often of a resting arm, so it leaves room for a contraction.
 *
 * @param reach the size of value that the form has to hold
 */
record EmgForm(int channels, double reach) implements Function<List<double[]>, SampleForm> {
    private static final double STRONGEST_MICROVOLTS = 5000;

    /** Up to this rate, small counts without a unit are taken to be an armband's 8 bits. */
    private static final double ARMBAND_HZ = 250;

    static EmgForm of(Signal signal, CalibrationSet calibration) {
        OptionalDouble microvolts = signal.microvoltsPerUnit();
        if (microvolts.isPresent())
            return new EmgForm(signal.channels(), STRONGEST_MICROVOLTS / microvolts.getAsDouble());
        double strongest = calibration.repetitions().stream()
                .flatMap(repetition -> Arrays.stream(repetition.frames()))
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(signal.rate() <= ARMBAND_HZ ? 0 : Short.MAX_VALUE);
        return new EmgForm(signal.channels(), strongest);
    }

    @Override
    public SampleForm apply(List<double[]> examples) {
        double first = examples.get(0)[0];
        boolean flat = examples.stream().flatMapToDouble(Arrays::stream).allMatch(value -> value == first);
        // A flat signal says nothing of what will come.
        return flat
                ? SampleForm.unscaled(SampleForm.Type.FLOAT64, channels)
                : SampleForm.withOneScale(examples, channels, reach);
    }
}
