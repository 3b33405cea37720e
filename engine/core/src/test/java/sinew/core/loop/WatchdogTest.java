package sinew.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    private long millis;
    private int overruns;
    private final Watchdog watchdog = new Watchdog(() -> TimeUnit.MILLISECONDS.toNanos(millis), () -> overruns++);

    /** Looks whenever the watchdog asks to, for so long. */
    private void watch(long duration) {
        for (long end = millis + duration; millis < end; ) millis += TimeUnit.NANOSECONDS.toMillis(watchdog.look());
    }

    @Test
    void aStepOfUnder100MillisecondsEndsByItself() {
        long step = watchdog.begin();
        watch(99);
        assertThat(watchdog.end(step)).isTrue();
        watch(1000);
        assertThat(overruns).isZero();
    }

    @Test
    void aStepIsGivenUpOnOnceAndWithin140Milliseconds() {
        watchdog.look();
        long step = watchdog.begin();
        millis += 40;
        watch(101);
        assertThat(overruns).isOne();
        assertThat(watchdog.end(step)).isFalse();
        watch(1000);
        assertThat(overruns).isOne();
    }

    @Test
    void aPauseOfTheWholeProcessIsNotTheStepsFault() {
        long step = watchdog.begin();
        watchdog.look();
        millis += 5000;
        watchdog.look();
        assertThat(watchdog.end(step)).isTrue();
    }

    @Test
    void manyShortStepsDoNotAddUp() {
        for (int i = 0; i < 50; i++) {
            long step = watchdog.begin();
            watch(60);
            assertThat(watchdog.end(step)).isTrue();
        }
    }
}
