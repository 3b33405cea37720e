package sinew.core.thread;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sinew.core.plugin.PluginFailure;

/** All that a session knows of threads and of wall time. A simulation stands in for it, and needs neither. */
public interface Scheduler {
    Duration CLOSING_LIMIT = Duration.ofSeconds(3);

    /** Work that is done in rounds. */
    @FunctionalInterface
    interface Task {
        long AT_ONCE = 0;
        long WHEN_WOKEN = Long.MAX_VALUE;
        long DONE = -1;

        /** Does one round, and returns the nanoseconds until the next, unless it is woken sooner. */
        long work() throws InterruptedException;
    }

    /** Whatever runs a task. Safe on any thread. */
    interface Worker {
        /** Asks for another round now. It neither blocks nor allocates. */
        void wake();

        /** Ends the task, and any wait that it is in. */
        void interrupt();

        /** Waits for the task to end, even if the caller is interrupted, and says whether it did. */
        boolean join(long millis);

        /** Interrupts the task and stops caring about it, except to name the culprit while it runs on. */
        void abandon(String culprit);
    }

    /** Nanoseconds of wall time. */
    long now();

    Worker repeat(String name, Task task);

    /**
     * Runs plug-in code so that a hang does not take the caller with it, and stops it before it fills the heap.
     *
     * @param culprit names what was running, if time runs out
     */
    <T> T within(Duration limit, Supplier<String> culprit, Callable<T> work) throws InterruptedException;

    /** Closes something of a plug-in's under a time limit, even if the caller is interrupted. A failure is only told. */
    default void close(String name, AutoCloseable resource, Consumer<String> warnings) {
        boolean interrupted = Thread.interrupted();
        try {
            within(CLOSING_LIMIT, () -> name, () -> {
                resource.close();
                return resource;
            });
        } catch (InterruptedException e) {
            interrupted = true;
        } catch (RuntimeException e) {
            warnings.accept("while closing " + name + ": " + PluginFailure.describe(e));
        }
        if (interrupted) Thread.currentThread().interrupt();
    }

    /** Lets the other tasks work, for up to that long. It returns early if the thread is unparked or interrupted. */
    void pause(long nanos);

    /** What is running in abandoned tasks that ignore interruption. Each keeps its bundle's classes loaded. */
    List<String> stuck();
}
