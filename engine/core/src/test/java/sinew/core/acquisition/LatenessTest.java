package sinew.core.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames at 1 kHz, which come in packets of ten. */
class LatenessTest {
    private final Lateness lateness = new Lateness(1000);
    private final SplittableRandom random = new SplittableRandom(1);
    private double seconds;

    /** Delivers that much signal at that many times its rate, and says of each packet's last frame whether it was late. */
    private List<Boolean> deliver(double signalSeconds, double speed) {
        List<Boolean> late = new ArrayList<>();
        for (int packet = 0; packet < Math.round(signalSeconds * 100); packet++) {
            seconds += 0.01 / speed;
            long arrival = Math.round((seconds + random.nextDouble(0.001)) * 1e9);
            for (int frame = 1; frame < 10; frame++) lateness.frame(arrival);
            late.add(lateness.frame(arrival));
        }
        return late;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0.999, 1, 1.001, 1.1})
    void aClockThatIsOffIsNeverLateAndStillShowsAStall(double speed) {
        assertThat(deliver(600, speed)).containsOnly(false);
        seconds += 0.4;
        assertThat(deliver(0.1, 4)).containsOnly(true);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.5, 4, 1000})
    void aBacklogIsLateUntilItHasDrained(double speed) {
        deliver(2, 1);
        seconds += 2.5;
        double whole = 2.5 / (1 - 1 / speed);
        assertThat(deliver(whole * 0.97, speed)).containsOnly(true);
        deliver(whole * 0.03, speed);
        assertThat(deliver(1, 1)).containsOnly(false);
    }

    @Test
    void framesThatAreReportedLostAreNotWaitedFor() {
        deliver(2, 1);
        seconds += 1;
        lateness.lost(1000);
        assertThat(deliver(1, 1)).containsOnly(false);
        seconds += 1;
        lateness.lost(0);
        assertThat(deliver(1, 1)).containsOnly(false);
    }

    @Test
    void framesThatAreLostUnreportedAreForgottenOnceNoBacklogFollows() {
        deliver(2, 1);
        seconds += 1;
        assertThat(deliver(0.5, 1)).containsOnly(true);
        deliver(0.5, 1);
        assertThat(deliver(1, 1)).containsOnly(false);
    }

    @Test
    void aLossInsideABacklogDoesNotMakeItFresh() {
        deliver(2, 1);
        seconds += 2;
        deliver(0.2, 4);
        lateness.lost(0);
        assertThat(deliver(1, 4)).containsOnly(true);
    }
}
