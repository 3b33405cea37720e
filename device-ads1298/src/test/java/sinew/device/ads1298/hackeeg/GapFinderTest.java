package sinew.device.ads1298.hackeeg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class GapFinderTest {
    private final GapFinder gaps = new GapFinder(2000);

    @Test
    void lossShowsInTheCounterOrInTheTimestampsAndIsCountedOnce() {
        assertThat(gaps.missingBefore(1000, 7)).isZero();
        assertThat(gaps.missingBefore(3000, 11)).isEqualTo(3);
        assertThat(gaps.missingBefore(8500, 12)).isEqualTo(10);
        assertThat(gaps.missingBefore(9000, 15)).isEqualTo(2);
        assertThat(gaps.missingBefore(9500, 16)).isZero();
    }

    @Test
    void wrappingJitterAndDriftAreNotLoss() {
        Random random = new Random(1);
        for (int i = -5000; i < 5000; i++) {
            assertThat(gaps.missingBefore((int) (i * 500.5) + random.nextInt(250), i))
                    .isZero();
        }
    }

    @Test
    void aRestartOrAnAbsurdJumpIsAGapOfUnknownSize() {
        gaps.missingBefore(1000, 500);
        assertThat(gaps.missingBefore(1500, 0)).isEqualTo(GapFinder.UNKNOWN);
        assertThat(gaps.missingBefore(2000, 1 << 30)).isEqualTo(GapFinder.UNKNOWN);
    }
}
