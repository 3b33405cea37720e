package sinew.live.systemd;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sinew.live.systemd.Heartbeat.Health;

class HeartbeatTest {
    private final List<String> endings = new ArrayList<>();
    private final Heartbeat heartbeat = new Heartbeat(Duration.ofSeconds(5), endings::add);

    private List<String> beat(long progress, String status) {
        return heartbeat.beat(new Health(progress, status, Optional.empty()));
    }

    @Test
    void aLoopThatStandsStillStarvesTheWatchdog() {
        assertThat(beat(7, "active")).containsExactly("READY=1", "WATCHDOG=1", "STATUS=active");
        assertThat(beat(7, "active")).containsExactly("READY=1", "STATUS=the control loop does not answer");
        assertThat(beat(8, "hold")).contains("WATCHDOG=1");
    }

    @Test
    void aReasonCanNeitherAddToTheMessageNorOverflowIt() {
        String message = String.join("\n", beat(1, "hold: a\nSTOPPING=1" + "é".repeat(5000)));
        assertThat(message).hasLineCount(3).hasSizeLessThan(1000);
    }

    @Test
    void aFaultEndsTheSessionOnlyWhenNobodyHasMendedItForAMinute() {
        for (int beats : new int[] {12, 12, 13}) {
            assertThat(endings).isEmpty();
            beat(0, "active");
            for (int i = 1; i <= beats; i++) heartbeat.beat(new Health(i, "hold", Optional.of("lda hung")));
        }
        assertThat(endings).containsExactly("lda hung");
    }
}
