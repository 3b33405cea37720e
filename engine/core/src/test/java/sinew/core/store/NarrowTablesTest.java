package sinew.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.BadInputException;

class NarrowTablesTest {
    private static final int ROWS = 1000;
    private static final int COLUMNS = 8;

    private final Random random = new Random(1);

    /** The steps are those of a Myo, a Sessantaquattro, its auxiliary inputs, and an ADS1298 at a gain of 6. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 30, 1",
        "1, 0, 3000, 2",
        "0.286102294921875, 0, 3000, 2",
        "146.48e-6, 0, 3000, 2",
        "0.04768372150465472, 0, 300000, 4",
        "0.04768372150465472, 8000000, 300, 4"
    })
    void countsOfAConverterTakeTheBytesOfTheCounts(double step, int offset, int spread, int bytes) throws IOException {
        double[][] table = table(c -> (offset + Math.round(spread * (2 * random.nextDouble() - 1))) * step);
        assertThat(bytesPerValue(table)).isEqualTo(bytes);
    }

    @Test
    void eachColumnMayHaveAStepOfItsOwn() throws IOException {
        assertThat(bytesPerValue(table(c -> (random.nextInt(65536) - 32768) / (c < 4 ? 16384.0 : 16))))
                .isEqualTo(2);
    }

    @Test
    void theStepIsFoundInFewValuesThatLieFarApart() throws IOException {
        int[] counts = {0, 37, 6827, 6790, -411};
        assertThat(bytesPerValue(table(c -> counts[random.nextInt(counts.length)] * 146.48e-6)))
                .isEqualTo(2);
    }

    @Test
    void floatsTakeFourBytesAndOtherNumbersEight() throws IOException {
        assertThat(bytesPerValue(table(c -> (float) random.nextGaussian()))).isEqualTo(4);
        assertThat(bytesPerValue(table(c -> random.nextGaussian()))).isEqualTo(8);
    }

    @Test
    void oneOddValueAnywhereComesBackBitForBit() throws IOException {
        double[] odd = {
            128, -129, 32768, 1 << 24 | 1, 0x1p31, 0.1, -0.0, Double.NaN, 1 / 0.0, Double.MIN_VALUE, Double.MAX_VALUE
        };
        for (double step : new double[] {1, 0.286102294921875}) {
            for (double value : odd) {
                double[][] table = table(c -> (random.nextInt(256) - 128) * step);
                table[random.nextInt(ROWS)][random.nextInt(COLUMNS)] = value;
                bytesPerValue(table);
            }
        }
    }

    @Test
    void emptyAndRaggedTablesComeBack() throws IOException {
        for (double[][] table : new double[][][] {{}, {{}, {}, {}, {}, {}}, {{1}, {1, 2}, {3}, {4}, {5}}}) {
            assertThat(Tables.read(ByteBuffer.wrap(write(table)))).isDeepEqualTo(table);
        }
    }

    @Test
    void aCutTableIsRefused() throws IOException {
        byte[] whole = write(table(c -> random.nextInt(100)));
        for (int length = 0; length < whole.length; length += 7) {
            ByteBuffer cut = ByteBuffer.wrap(whole, 0, length);
            assertThatThrownBy(() -> Tables.read(cut))
                    .isInstanceOfAny(BadInputException.class, BufferUnderflowException.class);
        }
    }

    private static double[][] table(IntToDoubleFunction column) {
        double[][] table = new double[ROWS][COLUMNS];
        for (double[] row : table) Arrays.setAll(row, column);
        return table;
    }

    /** It also checks that the table comes back. */
    private static int bytesPerValue(double[][] table) throws IOException {
        byte[] bytes = write(table);
        assertThat(Arrays.deepEquals(Tables.read(ByteBuffer.wrap(bytes)), table))
                .isTrue();
        return bytes.length / (ROWS * COLUMNS);
    }

    private static byte[] write(double[][] table) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Tables.writeNarrowest(table, new DataOutputStream(bytes));
        return bytes.toByteArray();
    }
}
