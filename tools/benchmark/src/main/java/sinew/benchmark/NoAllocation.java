package sinew.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;

/** Counts a thread's allocation to the byte. JMH's own count includes a few kilobytes of its own in each iteration. */
public final class NoAllocation {
    /** One call of a benchmark. */
    @FunctionalInterface
    public interface Work {
        void run() throws IOException;
    }

    private NoAllocation() {}

    /** Fails if that many calls allocate anything at all. */
    public static void require(String name, int calls, Work work) throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The first call links the caller's lambda, and may be the first of its benchmark in this JVM.
        work.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int call = 0; call < calls; call++) work.run();
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        if (bytes > 0) throw new IllegalStateException(name + " allocated " + bytes + " bytes in " + calls + " calls");
    }
}
