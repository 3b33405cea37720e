package sinew.feature.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.api.feature.Feature;

/** What is kept from one window for the next never shows in a value. */
class SlidingSumTest {
    @ParameterizedTest
    @CsvSource({"40,10", "43,10", "41,4", "20,1", "20,3", "10,10", "10,25", "19,10", "2,4", "1,1"})
    void everyWindowHasItsOwnValuesWhateverCameBefore(int length, int step) {
        SplittableRandom random = new SplittableRandom(1);
        double[] stream = random.doubles(5000, -1, 1).toArray();
        Setup setup = Setup.of(Signal.of(1, 1000)).withWindow(length, step);
        Feature sliding = new Hudgins().create(setup);
        // Mostly one step on; also the same window again, steps that were holds, and a new start after a gap.
        int[] moves = {step, step, step, step, 0, 2 * step, 7 * step, step + 1};
        for (int start = 0; start + length <= stream.length; start += moves[random.nextInt(moves.length)]) {
            double[] samples = Arrays.copyOfRange(stream, start, start + length);
            double[] values = extract(sliding, Window.at(start, samples));
            assertThat(values).containsExactly(byDefinition(samples), within(1e-12));
            assertThat(values).containsExactly(extract(new Hudgins().create(setup), Window.of(samples)));
        }
    }

    private static double[] extract(Feature feature, Window window) {
        double[] values = new double[4];
        feature.extract(window, values);
        return values;
    }

    private static double[] byDefinition(double[] x) {
        return new double[] {
            Arrays.stream(x).map(Math::abs).sum() / x.length,
            (double) IntStream.range(1, x.length)
                    .filter(i -> x[i] * x[i - 1] < 0)
                    .count(),
            (double) IntStream.range(2, x.length)
                    .filter(i -> (x[i - 1] - x[i - 2]) * (x[i - 1] - x[i]) > 0)
                    .count(),
            IntStream.range(1, x.length)
                    .mapToDouble(i -> Math.abs(x[i] - x[i - 1]))
                    .sum()
        };
    }
}
