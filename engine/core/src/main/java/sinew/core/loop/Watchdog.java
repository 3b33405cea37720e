package sinew.core.loop;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** Gives up on a step that overruns. Either the step ends or the watchdog ends it, never both. */
final class Watchdog {
    static final int LIMIT_MILLIS = 100;
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final long NO_STEP = 0;

    private final AtomicLong running = new AtomicLong(NO_STEP);
    private final LongSupplier clock;
    private final Runnable onOverrun;
    private long issued;
    private long watched = NO_STEP;
    private long watchedNanos;
    private long lastTick;

    Watchdog(LongSupplier clock, Runnable onOverrun) {
        this.clock = clock;
        this.onOverrun = onOverrun;
    }

    long begin() {
        running.set(++issued);
        return issued;
    }

    /** False if the step was abandoned. Its thread must then touch nothing more. */
    boolean end(long step) {
        return running.compareAndSet(step, NO_STEP);
    }

    /** Looks at the step under way, and returns the nanoseconds until it should look again. */
    long look() {
        long now = clock.getAsLong();
        long step = running.get();
        // A pause of the whole process delays this thread too. It is not the step's fault, and does not count.
        watchedNanos = step == watched ? watchedNanos + Math.min(now - lastTick, TICK_NANOS) : 0;
        watched = step;
        lastTick = now;
        if (step != NO_STEP && watchedNanos >= TimeUnit.MILLISECONDS.toNanos(LIMIT_MILLIS) && end(step))
            onOverrun.run();
        // Nearly every look finds no step under way, and waking costs more than a step does.
        return step == NO_STEP ? 2 * TICK_NANOS : TICK_NANOS;
    }
}
