package sinew.evaluation.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs independent tasks on several threads. Results come in the order of the tasks, and so does the choice among
 * failures, so nothing depends on the number of threads.
 */
public final class Workers implements AutoCloseable {
    /** The work for one item. */
    @FunctionalInterface
    public interface Task<T, R> {
        R run(T item) throws InterruptedException;
    }

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(work, "sinew-worker");
            setDaemon(true);
        }
    }

    private final ExecutorService pool;
    private final Progress progress;

    public Workers(int threads, Progress progress) {
        pool = Executors.newFixedThreadPool(threads, Worker::new);
        this.progress = progress;
    }

    public static Workers onEveryCore(Progress progress) {
        return new Workers(Runtime.getRuntime().availableProcessors(), progress);
    }

    /**
     * The result for each item. A failure or an interruption cancels what is left. A task may call this too: its items
     * then run on its own thread, and show no progress.
     */
    public <T, R> List<R> map(String title, List<T> items, Task<? super T, ? extends R> task)
            throws InterruptedException {
        if (Thread.currentThread() instanceof Worker) return inTurn(items, task);
        AtomicInteger done = new AtomicInteger();
        progress.show(title, 0, items.size());
        List<Future<R>> futures = new ArrayList<>();
        try {
            for (T item : items) {
                futures.add(pool.submit(() -> {
                    R result = task.run(item);
                    if (!Thread.currentThread().isInterrupted()) {
                        progress.show(title, done.incrementAndGet(), items.size());
                    }
                    return result;
                }));
            }
            List<R> results = new ArrayList<>();
            for (Future<R> future : futures) results.add(await(future));
            return results;
        } finally {
            futures.forEach(future -> future.cancel(true));
        }
    }

    private static <T, R> List<R> inTurn(List<T> items, Task<? super T, ? extends R> task) throws InterruptedException {
        List<R> results = new ArrayList<>();
        for (T item : items) {
            if (Thread.interrupted()) throw new InterruptedException();
            results.add(task.run(item));
        }
        return results;
    }

    private static <R> R await(Future<R> future) throws InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) throw failure;
            if (e.getCause() instanceof Error failure) throw failure;
            throw new InterruptedException();
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
