package sinew.core.loop;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import sinew.core.thread.Threads;

/** A thread to which the loop can hand one job at a time without allocating or blocking. */
public final class AdaptationThread implements Executor, AutoCloseable {
    private static final int STOP_MILLIS = 200;

    private final AtomicReference<@Nullable Runnable> job = new AtomicReference<>();
    private final Threads threads;
    private final String culprit;
    private final Thread thread;

    public AdaptationThread(Threads threads, String culprit) {
        this.threads = threads;
        this.culprit = culprit;
        thread = threads.start("adaptation", this::serve);
    }

    @Override
    public void execute(Runnable next) {
        job.set(next);
        LockSupport.unpark(thread);
    }

    private void serve() {
        while (!Thread.currentThread().isInterrupted()) {
            Runnable next = job.getAndSet(null);
            if (next == null) {
                LockSupport.park();
            } else {
                next.run();
            }
        }
    }

    @Override
    public void close() {
        thread.interrupt();
        if (!Threads.join(thread, STOP_MILLIS)) threads.abandon(thread, culprit);
    }
}
