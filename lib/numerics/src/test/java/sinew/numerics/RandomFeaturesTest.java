package sinew.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RandomFeaturesTest {
    @Test
    void dotProductsApproachTheGaussianKernel() {
        RandomFeatures map = RandomFeatures.draw(3, 20_000, 0.5, 1);
        double[] a = new double[map.size()];
        double[] b = new double[map.size()];
        map.map(new double[] {1, 0, 2}, a);
        map.map(new double[] {0, 1, 2}, b);
        assertThat(Vectors.dot(a, a)).isCloseTo(1, within(0.02));
        assertThat(Vectors.dot(a, b)).isCloseTo(Math.exp(-1), within(0.02));
    }

    @Test
    void itsCosineIsAccurate() {
        RandomFeatures map = new RandomFeatures(new double[][] {{1, -3}}, new double[] {0, 2});
        double[] out = new double[2];
        for (int step = -5000; step <= 5000; step++) {
            double x = step * 0.037;
            map.map(new double[] {x}, out);
            assertThat(out).containsExactly(new double[] {Math.cos(x), Math.cos(2 - 3 * x)}, within(1e-10));
        }
    }
}
