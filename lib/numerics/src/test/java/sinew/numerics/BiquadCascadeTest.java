package sinew.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BiquadCascadeTest {
    private static final double OFFSET = 1000;
    private static final double[] SWINGS = {0, 3, -1, 4, -1, 5, -9, 2, 6, -5};

    /** SciPy's {@code sosfilt} from {@code sosfilt_zi}. An odd order leaves one section without a partner. */
    @ParameterizedTest
    @CsvSource({
        "1, 1.334398458, 1.636629768, 0.553115363",
        "2, 0.693923938, 1.282992090, 2.371161926",
        "3, 0.350583883, 1.000476686, 0.908435977",
        "5, 0.087552995, 0.847541858, -2.010625282"
    })
    void aBandPassOfAnyOrderEqualsSciPyFromEachStart(int order, double second, double sixth, double tenth) {
        BiquadCascade cascade = new BiquadCascade(Butterworth.bandPass(order, 20, 450, 2000), 2);
        for (int run = 0; run < 2; run++) {
            cascade.start(new double[] {OFFSET, OFFSET});
            double[] out = new double[SWINGS.length];
            for (int i = 0; i < out.length; i++) {
                double[] frame = {OFFSET + SWINGS[i], OFFSET};
                cascade.filter(frame);
                out[i] = frame[0];
                assertThat(Math.abs(frame[1])).as("the flat channel").isZero();
            }
            assertThat(new double[] {out[1], out[5], out[9]})
                    .containsExactly(new double[] {second, sixth, tenth}, within(1e-8));
        }
    }
}
