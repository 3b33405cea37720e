package sinew.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.5, 9, 0.5",
        "1, 9, 1",
        "200, 0, 200",
        "0.30000000000000004, 9, 0.3",
        "-0.6666666666666, 9, -0.666666667",
        "1e-7, 9, 0.0000001",
        "-1e-12, 9, 0",
        "99.96, 1, 100",
        "1e20, 1, 100000000000000000000",
        "NaN, 9, NaN",
        "-Infinity, 9, -Infinity"
    })
    void decimalsHaveNoExponentAndNoTrailingZero(double value, int places, String expected) {
        assertThat(Numbers.decimals(value, places)).isEqualTo(expected);
    }
}
