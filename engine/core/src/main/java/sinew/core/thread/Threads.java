package sinew.core.thread;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import sinew.api.Numbers;
import sinew.core.plugin.PluginFailure;

/** Starts a session's threads, and remembers those that were given up on and will not end. */
public final class Threads {
    private static final int GRACE_MILLIS = 200;

    private record Abandoned(WeakReference<Thread> thread, String culprit) {
        boolean alive() {
            Thread stuck = thread.get();
            return stuck != null && stuck.isAlive();
        }
    }

    private final List<Abandoned> abandoned = new CopyOnWriteArrayList<>();

    public Thread start(String name, Runnable work) {
        // Inherited thread-locals would tie the thread to the shell session whose command started it.
        Thread thread = new Thread(null, work, "sinew-" + name.replace(' ', '-'), 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
        return thread;
    }

    /**
     * Runs plug-in code on a thread of its own, so that a hang costs only that thread.
     *
     * @param culprit names what was running, if time runs out
     */
    public <T> T within(Duration limit, Supplier<String> culprit, Callable<T> work) throws InterruptedException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread worker = start("worker", task);
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) throw failure;
            throw PluginFailure.blame(culprit.get(), e.getCause() == null ? e : e.getCause());
        } catch (TimeoutException e) {
            throw new PluginFailure(culprit.get() + " hangs or is too slow: it did not finish within the time limit of "
                    + Numbers.plain(limit.toMillis() / 1000.0) + " s");
        } finally {
            if (!task.isDone()) abandon(worker, culprit.get());
            join(worker, GRACE_MILLIS);
        }
    }

    /** Interrupts a thread and stops caring about it, except to name it while it lives. */
    public void abandon(Thread thread, String culprit) {
        thread.interrupt();
        abandoned.removeIf(other -> !other.alive());
        abandoned.add(new Abandoned(new WeakReference<>(thread), culprit));
    }

    /** What is running in threads that ignore interruption. Each keeps its bundle's classes loaded. */
    public List<String> stuck() {
        return abandoned.stream()
                .filter(Abandoned::alive)
                .map(Abandoned::culprit)
                .toList();
    }

    /** Waits for a thread to end, even if the caller is interrupted, and says whether it did. */
    public static boolean join(Thread thread, long millis) {
        boolean interrupted = Thread.interrupted();
        try {
            if (thread != Thread.currentThread()) thread.join(millis);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) Thread.currentThread().interrupt();
        return !thread.isAlive();
    }
}
