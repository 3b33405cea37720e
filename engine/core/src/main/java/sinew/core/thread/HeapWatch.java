package sinew.core.thread;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import sinew.core.plugin.PluginFailure;

/**
 * Tells when one piece of work is about to fill the heap. On a full heap the collector stops every thread for longer than
 * a hand waits for its next frame, and the error may then strike any of them.
 */
final class HeapWatch {
    static final int LOOK_MILLIS = 5;

    /** The collector needs some of the rest to work in, and the work goes on until it sees its interrupt. */
    private static final double NEARLY_FULL = 0.8;

    /** Work that has taken less than this share is not what filled the heap. */
    private static final double TO_BLAME = 0.05;

    private final LongSupplier usedBytes;
    private final long heapBytes;
    private long least;
    private boolean overrun;

    HeapWatch(LongSupplier usedBytes, long heapBytes) {
        this.usedBytes = usedBytes;
        this.heapBytes = heapBytes;
        least = usedBytes.getAsLong();
    }

    static HeapWatch ofThisProcess() {
        Runtime runtime = Runtime.getRuntime();
        return new HeapWatch(() -> runtime.totalMemory() - runtime.freeMemory(), runtime.maxMemory());
    }

    static HeapWatch none() {
        return new HeapWatch(() -> 0, Long.MAX_VALUE);
    }

    void requireRoom(Supplier<String> culprit) {
        long used = usedBytes.getAsLong();
        least = Math.min(least, used);
        overrun = used > NEARLY_FULL * heapBytes && used - least > TO_BLAME * heapBytes;
        if (!overrun) return;
        throw new PluginFailure(culprit.get() + " was stopped before it ran out of memory (" + (heapBytes >> 20)
                + " MB): use fewer features or a smaller model, or allow more with SINEW_JAVA_OPTS=-Xmx...");
    }

    /** A loop that does not allocate gives the collector no reason to take back what the stopped work held. */
    void collectIfOverrun() {
        if (overrun) System.gc();
    }
}
