package sinew.core.swap;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import sinew.core.thread.Scheduler;

/** A thread to which the loop can hand one batch at a time without allocating or blocking. */
final class AdaptationThread implements Executor, AutoCloseable {
    private static final int STOP_MILLIS = 200;

    private final AtomicReference<@Nullable Runnable> job = new AtomicReference<>();
    private final String learner;
    private final Scheduler.Worker worker;

    AdaptationThread(Scheduler scheduler, String learner) {
        this.learner = learner;
        worker = scheduler.repeat("adaptation", this::work);
    }

    @Override
    public void execute(Runnable next) {
        job.set(next);
        worker.wake();
    }

    private long work() {
        Runnable next = job.getAndSet(null);
        if (next != null) next.run();
        return Scheduler.Task.WHEN_WOKEN;
    }

    @Override
    public void close() {
        worker.interrupt();
        if (!worker.join(STOP_MILLIS)) worker.abandon(learner);
    }
}
