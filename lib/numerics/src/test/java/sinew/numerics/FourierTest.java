package sinew.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 13, 20, 40, 45, 128, 385, 400, 410})
    void equalsTheDefiningSumAtAnyLength(int length) {
        Random random = new Random(length);
        Fourier fourier = new Fourier(length, 2);
        for (int round = 0; round < 2; round++) {
            double[] samples = random.doubles(length, -1, 1).toArray();
            for (int n = 0; n < length; n++) fourier.input(n)[1] = samples[n];
            fourier.transform();
            for (int bin = 0; bin < fourier.bins(); bin++) {
                double real = 0;
                double imaginary = 0;
                for (int n = 0; n < length; n++) {
                    real += samples[n] * Math.cos(2 * Math.PI * bin * n / length);
                    imaginary -= samples[n] * Math.sin(2 * Math.PI * bin * n / length);
                }
                assertThat(fourier.real(bin)).containsExactly(new double[] {0, real}, within(1e-10));
                assertThat(fourier.imaginary(bin)).containsExactly(new double[] {0, imaginary}, within(1e-10));
            }
        }
    }
}
