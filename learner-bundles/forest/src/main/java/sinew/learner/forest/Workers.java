package sinew.learner.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;

/** Makes trees on threads of low priority that have all ended when the call returns, so none holds on to this bundle. */
record Workers(int threads) {
    static final String THREAD_NAME = "sinew-forest";

    /** Trees are built recursively, and noisy labels can make one nearly as deep as it has rows. */
    private static final long STACK_BYTES = 64L << 20;

    /** Called often by a job. It lets a live loop have the core, as Linux ignores Java's priorities, and ends a cancelled job. */
    @SuppressWarnings("ThreadPriorityCheck") // Only latency depends on the hint, never a result.
    static void pause() {
        if (Thread.currentThread().isInterrupted()) throw new CancellationException();
        Thread.yield();
    }

    List<Tree> make(int count, IntFunction<Tree> job) throws InterruptedException {
        Tree[] trees = new Tree[count];
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable work = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                if (failure.get() != null) return;
                // A small tree is done before its job would pause.
                pause();
                trees[i] = job.apply(i);
            }
        };
        List<Thread> started = new ArrayList<>();
        try {
            for (int t = 0; t < Math.min(threads, count); t++) started.add(start(work, failure));
            for (Thread thread : started) thread.join();
        } finally {
            end(started);
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) throw error;
        if (thrown != null) throw new IllegalStateException("a tree could not be made: " + thrown, thrown);
        return List.of(trees);
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only latency depends on the hint, never a result.
    private static Thread start(Runnable work, AtomicReference<Throwable> failure) {
        Thread thread = new Thread(null, work, THREAD_NAME, STACK_BYTES);
        thread.setDaemon(true);
        thread.setPriority(Thread.MIN_PRIORITY);
        thread.setUncaughtExceptionHandler((ended, thrown) -> failure.compareAndSet(null, thrown));
        thread.start();
        return thread;
    }

    private static void end(List<Thread> threads) {
        threads.forEach(Thread::interrupt);
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) Thread.currentThread().interrupt();
    }
}
