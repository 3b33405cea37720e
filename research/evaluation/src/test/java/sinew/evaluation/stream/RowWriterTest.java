package sinew.evaluation.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowWriterTest {
    private static String written(double... values) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (RowWriter rows = new RowWriter(bytes)) {
            for (double value : values) rows.number(value);
        }
        return bytes.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "7200000, 7200000",
        "-0.25, -0.25",
        "0.30000000000000004, 0.3",
        "9.999999999999999, 10",
        "3.141592653589793, 3.14159265358979",
        "1e-7, 0.0000001",
        "2.5e-12, 2.5E-12"
    })
    void numbersAreShortAndPlain(double value, String text) throws IOException {
        assertThat(written(value)).isEqualTo(text);
    }

    @Test
    void numbersOfAnySizeReadBack() throws IOException {
        Random random = new Random(1);
        double[] values = random.doubles(20_000, -12, 18)
                .map(power -> Math.pow(10, power))
                .toArray();
        String[] fields = written(values).split(",", -1);
        for (int i = 0; i < values.length; i++) {
            assertThat(Double.parseDouble(fields[i])).isCloseTo(values[i], withinPercentage(1e-12));
        }
    }
}
