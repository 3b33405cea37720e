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
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sinew.api.Numbers;
import sinew.core.plugin.PluginFailure;

/** Gives each task a thread, and remembers those that were given up on and will not end. */
public final class Threads implements Scheduler {
    private static final int GRACE_MILLIS = 200;

    private record Abandoned(WeakReference<Thread> thread, String culprit) {
        boolean alive() {
            Thread stuck = thread.get();
            return stuck != null && stuck.isAlive();
        }
    }

    private final List<Abandoned> abandoned = new CopyOnWriteArrayList<>();

    private final LongSupplier clock;
    private final Supplier<HeapWatch> heapWatches;
    private volatile @Nullable Consumer<String> onDeath;
    private volatile boolean guardsHeap;

    public Threads() {
        this(System::nanoTime);
    }

    /** The clock gives nanoseconds. It does not govern how long a thread sleeps. */
    public Threads(LongSupplier clock) {
        this(clock, HeapWatch::ofThisProcess);
    }

    Threads(LongSupplier clock, Supplier<HeapWatch> heapWatches) {
        this.clock = clock;
        this.heapWatches = heapWatches;
    }

    /** The listener is told why, if a task dies of something that it did not catch. */
    public Threads onDeath(Consumer<String> listener) {
        onDeath = listener;
        return this;
    }

    /**
     * Has {@link #within} stop work that is about to fill the heap. Garbage counts too, so it may stop work that would
     * have fitted, which is worth it only where a full collection would keep a hand waiting.
     */
    public Threads guardingHeap() {
        guardsHeap = true;
        return this;
    }

    @Override
    public long now() {
        return clock.getAsLong();
    }

    @Override
    public void pause(long nanos) {
        LockSupport.parkNanos(nanos);
    }

    @Override
    public Worker repeat(String name, Task task) {
        return new Repeating(name, task);
    }

    private final class Repeating implements Worker {
        private final Thread thread;

        /** It tells of a wake whose permit was used up by a wait inside the round. */
        private volatile boolean woken;

        private volatile boolean stopped;

        Repeating(String name, Task task) {
            thread = start(name, () -> repeat(name, task));
        }

        private void repeat(String name, Task task) {
            try {
                while (true) {
                    // An interrupt that a plug-in left behind neither ends the task nor turns its waits into a spin.
                    Thread.interrupted();
                    if (stopped) return;
                    woken = false;
                    long wait = task.work();
                    if (wait == Task.DONE) return;
                    if (woken || stopped) continue;
                    if (wait == Task.WHEN_WOKEN) LockSupport.park();
                    else LockSupport.parkNanos(wait);
                }
            } catch (InterruptedException ended) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException | Error e) {
                Consumer<String> listener = onDeath;
                if (stopped || listener == null) throw e;
                listener.accept("its thread '" + name + "' died of " + PluginFailure.describe(e));
            }
        }

        @Override
        public void wake() {
            woken = true;
            LockSupport.unpark(thread);
        }

        @Override
        public void interrupt() {
            stopped = true;
            thread.interrupt();
        }

        @Override
        public boolean join(long millis) {
            return Threads.join(thread, millis);
        }

        @Override
        public void abandon(String culprit) {
            stopped = true;
            Threads.this.abandon(thread, culprit);
        }
    }

    public Thread start(String name, Runnable work) {
        // Inherited thread-locals would tie the thread to the shell session whose command started it.
        Thread thread = new Thread(null, work, "sinew-" + name.replace(' ', '-'), 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
        return thread;
    }

    @Override
    public <T> T within(Duration limit, Supplier<String> culprit, Callable<T> work) throws InterruptedException {
        FutureTask<T> task = new FutureTask<>(work);
        HeapWatch heap = guardsHeap ? heapWatches.get() : HeapWatch.none();
        Thread worker = start("worker", task);
        try {
            return await(task, limit, heap, culprit);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) throw failure;
            throw PluginFailure.blame(culprit.get(), e.getCause() == null ? e : e.getCause());
        } catch (TimeoutException e) {
            throw new PluginFailure(culprit.get() + " hangs or is too slow: it did not finish within the time limit of "
                    + Numbers.plain(limit.toMillis() / 1000.0) + " s");
        } finally {
            if (!task.isDone()) abandon(worker, culprit.get());
            join(worker, GRACE_MILLIS);
            heap.collectIfOverrun();
        }
    }

    private static <T> T await(FutureTask<T> task, Duration limit, HeapWatch heap, Supplier<String> culprit)
            throws InterruptedException, ExecutionException, TimeoutException {
        long began = System.nanoTime();
        while (true) {
            try {
                return task.get(HeapWatch.LOOK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (Duration.ofNanos(System.nanoTime() - began).compareTo(limit) >= 0) throw e;
                heap.requireRoom(culprit);
            }
        }
    }

    private void abandon(Thread thread, String culprit) {
        thread.interrupt();
        abandoned.removeIf(other -> !other.alive());
        abandoned.add(new Abandoned(new WeakReference<>(thread), culprit));
    }

    @Override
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
