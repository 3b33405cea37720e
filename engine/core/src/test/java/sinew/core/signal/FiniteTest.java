package sinew.core.signal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteTest {
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void findsABadValueInEveryPlace(double bad) {
        for (int place = 0; place < 19; place++) {
            double[] values = new double[19];
            values[place] = bad;
            assertThat(Finite.all(values)).isFalse();
        }
    }

    @Test
    void valuesWhoseSumOverflowsAreStillFinite() {
        assertThat(Finite.all(new double[] {Double.MAX_VALUE, Double.MAX_VALUE}))
                .isTrue();
    }
}
