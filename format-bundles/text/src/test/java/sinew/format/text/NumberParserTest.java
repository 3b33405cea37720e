package sinew.format.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberParserTest {
    private final NumberParser parser = new NumberParser();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0.0",
                "+.5",
                "5.",
                "1E+003",
                "9007199254740993",
                "9999999999999999999",
                "18446744073709551616",
                "1e23",
                "4.9e-324",
                "1e999999999999",
                "1e-400",
                "0e99",
                "0.000000000000000000000000123",
                "1.7976931348623157e308"
            })
    void edgeCasesAgreeWithTheJdk(String text) {
        assertAgrees(text);
    }

    @Test
    void numbersOfEveryLengthAgreeWithTheJdkEvenHalfwayBetweenTwoDoubles() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-60, 80));
            BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            assertAgrees(Double.toString(value));
            assertAgrees(halfway.round(new MathContext(random.nextInt(1, 22))).toString());
            assertAgrees(halfway.round(new MathContext(19)).toPlainString());
        }
    }

    private void assertAgrees(String text) {
        assertEquals(text.length(), parser.parse(text.getBytes(US_ASCII), 0, text.length(), false), text);
        assertEquals(Double.parseDouble(text), parser.value(), text);
    }
}
