package sinew.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CholeskyTest {
    private static final double[][] UPPER = {{4, 2, -2}, {0, 10, 5}, {0, 0, 21}};
    private static final double[][] FACTOR = {{2, 1, -1}, {3, 2}, {4}};

    private static void assertIsTheFactor(Cholesky cholesky) {
        for (int i = 0; i < FACTOR.length; i++)
            assertThat(cholesky.triangle()[i]).containsExactly(FACTOR[i], within(1e-12));
    }

    @Test
    void factorsFromTheUpperTriangle() {
        assertIsTheFactor(Cholesky.of(UPPER).orElseThrow());
    }

    @Test
    void updatesReachTheSameFactor() {
        Cholesky cholesky = Cholesky.ofDiagonal(new double[] {0, 0, 16});
        cholesky.update(new double[] {0, -3, -2}, new double[] {2, 1, -1});
        assertIsTheFactor(cholesky);
    }

    @Test
    void solves() {
        assertThat(Cholesky.ofTriangle(FACTOR).solve(new double[] {2, 37, 71}))
                .containsExactly(new double[] {1, 2, 3}, within(1e-12));
    }

    @Test
    void anIndefiniteMatrixHasNoFactor() {
        assertThat(Cholesky.of(new double[][] {{1, 2}, {2, 1}})).isEmpty();
    }
}
