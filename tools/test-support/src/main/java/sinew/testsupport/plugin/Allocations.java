package sinew.testsupport.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;

/** Stricter than the testkit, which gives the compiler time to remove allocations: these must be absent from the start. */
public final class Allocations {
    private static final int ROUNDS = 5;
    private static final int STEPS = 20;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Allocations() {}

    /** Work that may read. */
    @FunctionalInterface
    public interface Work {
        void run() throws IOException;
    }

    /** Loading a class or recompiling a method may allocate once, so the best of a few rounds counts. */
    public static void assertNone(Runnable step) {

        long fewest = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < STEPS; i++) step.run();
            fewest = Math.min(fewest, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(fewest).as("bytes allocated in %d steps", STEPS).isZero();
    }

    /** The bytes that a second run of the work allocates, after the first has loaded its classes. */
    public static long of(Work work) throws IOException {
        work.run();
        long before = THREADS.getCurrentThreadAllocatedBytes();
        work.run();
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
}
