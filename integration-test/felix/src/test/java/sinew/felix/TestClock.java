package sinew.felix;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A session's wall time. It stands still unless a test needs it, so that a loaded machine trips no watchdog. */
final class TestClock implements LongSupplier {
    private long nanos;
    private long startedAt;
    private boolean running;

    @Override
    public synchronized long getAsLong() {
        return running ? nanos + System.nanoTime() - startedAt : nanos;
    }

    synchronized void start() {
        nanos = getAsLong();
        startedAt = System.nanoTime();
        running = true;
    }

    synchronized void stop() {
        nanos = getAsLong();
        running = false;
    }

    synchronized void skip(long millis) {
        nanos += TimeUnit.MILLISECONDS.toNanos(millis);
    }
}
