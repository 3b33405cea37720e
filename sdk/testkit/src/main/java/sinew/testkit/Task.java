package sinew.testkit;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** An action on a thread of its own. Closing it interrupts that thread, which never keeps Java from ending. */
final class Task implements AutoCloseable {
    private final FutureTask<Boolean> future;
    private final Thread thread;

    Task(Action action) {
        future = new FutureTask<>(() -> {
            action.run();
            return true;
        });
        thread = new Thread(future, "sinew-contract");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the end, and throws what the action threw as a {@link Verdict}. */
    void await(Duration limit) throws InterruptedException, TimeoutException {
        try {
            future.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw Verdict.of(e.getCause() == null ? e : e.getCause());
        }
    }

    /** The same, but returns false if the action is still running. */
    boolean endsWithin(Duration limit) throws InterruptedException {
        try {
            await(limit);
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    void interrupt() {
        thread.interrupt();
    }

    @Override
    public void close() {
        interrupt();
    }
}
