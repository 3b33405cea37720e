package sinew.core.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RawChecksTest {
    private final Random random = new Random(1);

    private static double[][] frames(int count, IntToDoubleFunction sample) {
        return IntStream.range(0, count)
                .mapToObj(i -> new double[] {sample.applyAsDouble(i), sample.applyAsDouble(i)})
                .toArray(double[][]::new);
    }

    @Test
    void aSignalIsFlatIfNothingChangesAfterItsLeadIn() {
        double[][] frames = {{9, 9}, {1, 2}, {1, 2}};
        assertThat(RawChecks.flat(frames, 0)).isFalse();
        assertThat(RawChecks.flat(frames, 1)).isTrue();
    }

    @Test
    void aHumIsFoundAtItsOwnFrequencyAlone() {
        double[][] humming = frames(2000, i -> 15_000 + random.nextGaussian() + Math.sin(2 * Math.PI * 60 * i / 1000));
        assertThat(RawChecks.hums(humming, 1000, 60)).isTrue();
        assertThat(RawChecks.hums(humming, 1000, 50)).isFalse();
        assertThat(RawChecks.hums(Arrays.copyOf(humming, 500), 1000, 60))
                .as("too short to tell")
                .isFalse();
    }

    @Test
    void anEnvelopeIsToldFromRawSignalWithOrWithoutAnOffset() {
        assertThat(isEnvelope(i -> Math.abs(random.nextGaussian()) * (i % 500 < 100 ? 20 : 1)))
                .isTrue();
        assertThat(isEnvelope(i -> random.nextGaussian())).isFalse();
        assertThat(isEnvelope(i -> 512 + 50 * random.nextGaussian())).isFalse();
    }

    private static boolean isEnvelope(IntToDoubleFunction sample) {
        return RawChecks.envelope(List.<double[][]>of(frames(3000, sample)));
    }
}
