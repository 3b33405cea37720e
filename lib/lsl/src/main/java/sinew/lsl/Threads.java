package sinew.lsl;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** An outlet's threads, so that none outlives it and keeps its bundle loaded. */
final class Threads {
    private final Set<Thread> started = ConcurrentHashMap.newKeySet();

    void start(Runnable work) {
        started.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
        var thread = new Thread(work, "sinew-lsl-outlet");
        thread.setDaemon(true);
        started.add(thread);
        thread.start();
    }

    /** Waits for them to end, but no longer than that. */
    void join(Duration patience) {
        long begun = System.nanoTime();
        try {
            for (Thread thread : started) {
                TimeUnit.NANOSECONDS.timedJoin(thread, patience.toNanos() - (System.nanoTime() - begun));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
