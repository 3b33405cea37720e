package sinew.core.session;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import sinew.core.thread.Threads;

/** The thread that does what nobody asks for. The loop and the framework can wake it without waiting. */
final class MaintenanceThread {
    private static final long ROUND_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final int STOP_MILLIS = 3000;

    private final AtomicBoolean pluginsChanged = new AtomicBoolean();
    private final Queue<String> faults = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Thread thread;
    private volatile boolean mending;

    /** What it does in a round. */
    interface Chores {
        void report(String fault);

        /** Called when a plug-in has come, gone or failed. */
        void mend() throws InterruptedException;

        /** Called twice a second. */
        void routine() throws InterruptedException;
    }

    void start(Threads threads, Chores chores) {
        thread = threads.start("caretaker", () -> work(chores));
    }

    void pluginsChanged() {
        pluginsChanged.set(true);
        LockSupport.unpark(thread);
    }

    void fault(String reason) {
        faults.add(reason);
        pluginsChanged();
    }

    /** Waits, up to the limit, until it has answered every plug-in that has come or gone so far. */
    void awaitMended(Duration limit, BooleanSupplier needed) throws InterruptedException {
        long began = System.nanoTime();
        while ((pluginsChanged.get() || mending)
                && needed.getAsBoolean()
                && System.nanoTime() - began < limit.toNanos()) {
            TimeUnit.NANOSECONDS.sleep(POLL_NANOS);
        }
    }

    private void work(Chores chores) {
        try {
            while (!Thread.interrupted()) {
                reportFaults(chores);
                mending = true;
                if (pluginsChanged.getAndSet(false)) chores.mend();
                mending = false;
                chores.routine();
                if (!pluginsChanged.get()) LockSupport.parkNanos(ROUND_NANOS);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } finally {
            reportFaults(chores);
        }
    }

    private void reportFaults(Chores chores) {
        for (String fault = faults.poll(); fault != null; fault = faults.poll()) chores.report(fault);
    }

    void stop() {
        Thread running = thread;
        if (running == null) return;
        running.interrupt();
        Threads.join(running, STOP_MILLIS);
    }
}
