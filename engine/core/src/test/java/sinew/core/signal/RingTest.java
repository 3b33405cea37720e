package sinew.core.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import sinew.api.Signal;

class RingTest {
    private static final int[] SECOND = {1};

    private final Ring ring = new Ring(Signal.of(2, 100));

    private void write(int frames) {
        for (int i = 0; i < frames; i++) ring.write(new double[] {-1, (double) ring.head()}, 0);
    }

    private List<Double> cleanPast(int most) {
        return Arrays.stream(ring.cleanBefore(ring.head(), most, SECOND))
                .map(frame -> frame[0])
                .toList();
    }

    @Test
    void itKeepsTenSecondsAndOwnsUpToWhatIsOverwritten() {
        write(5000);
        double[] frame = new double[1];
        assertThat(ring.read(4000, SECOND, frame)).isTrue();
        assertThat(frame).containsExactly(4000);
        assertThat(ring.read(ring.tail(), SECOND, frame)).isTrue();
        assertThat(frame[0]).isEqualTo((double) ring.tail());
        assertThat(ring.read(ring.tail() - 1, SECOND, frame)).isFalse();
    }

    @Test
    void theCleanPastEndsAtAGapOrANaN() {
        write(5);
        assertThat(cleanPast(2)).containsExactly(3.0, 4.0);
        ring.markGap();
        write(2);
        assertThat(cleanPast(9)).containsExactly(5.0, 6.0);
        ring.write(new double[] {0, Double.NaN}, 0);
        write(1);
        assertThat(cleanPast(9)).containsExactly(8.0);
    }

    @Test
    void aGapIsForgottenWhenItsPlaceIsUsedAgain() {
        ring.markGap();
        write(5000);
        assertThat(LongStream.range(ring.tail(), ring.head())).noneMatch(ring::followsGap);
    }

    @Test
    void aSuccessorCountsOnAndHasNoPast() {
        ring.startAt(700);
        write(2);
        assertThat(cleanPast(9)).containsExactly(700.0, 701.0);
    }
}
