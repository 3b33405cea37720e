package sinew.learner.common;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Things outside the heap, shared by the stages that ask for the same. Nobody closes a feature, and a loop that hardly
 * allocates gives the collector no reason to run. So once a few have been opened, it is asked which are still in use.
 *
 * @param <K> what makes two the same
 * @param <R> what is shared
 */
public final class SharedResources<K, R> implements AutoCloseable {
    /** The resource stays open while this is reachable, so a user ends each use with {@link #done}. */
    public record Lease<R>(R resource) {
        @SuppressWarnings("ReachabilityFenceUsage") // Its callers have the finally block.
        public void done() {
            Reference.reachabilityFence(this);
        }
    }

    private record Entry<K, R>(K key, R resource, Reference<Lease<R>> lease) {}

    private final int mostUnused;
    private final Consumer<R> closer;
    private final List<Entry<K, R>> entries = new ArrayList<>();
    private int openedSinceSweep;
    private boolean closed;

    public SharedResources(int mostUnused, Consumer<R> closer) {
        this.mostUnused = mostUnused;
        this.closer = closer;
    }

    /** The resource for that key, which is opened unless there is one that works. Opening may be slow, and delays nobody else. */
    public Lease<R> lease(K key, Predicate<R> works, Supplier<R> open) {
        Lease<R> known = find(key);
        if (known != null && works.test(known.resource())) return known;
        sweepIfDue();
        Lease<R> lease = new Lease<>(open.get());
        synchronized (this) {
            entries.add(0, new Entry<>(key, lease.resource(), new WeakReference<>(lease)));
            if (closed) close();
        }
        return lease;
    }

    private synchronized @Nullable Lease<R> find(K key) {
        for (int i = 0; i < entries.size(); i++) {
            Entry<K, R> entry = entries.get(i);
            if (!entry.key().equals(key)) continue;
            Lease<R> lease = entry.lease().get();
            if (lease == null) lease = new Lease<>(entry.resource());
            entries.set(i, new Entry<>(key, entry.resource(), new WeakReference<>(lease)));
            return lease;
        }
        return null;
    }

    private synchronized void sweepIfDue() {
        if (openedSinceSweep++ < mostUnused) return;
        openedSinceSweep = 1;
        System.gc();
        entries.removeIf(entry -> {
            boolean unused = entry.lease().refersTo(null);
            if (unused) closer.accept(entry.resource());
            return unused;
        });
    }

    @Override
    public synchronized void close() {
        closed = true;
        entries.forEach(entry -> closer.accept(entry.resource()));
        entries.clear();
    }
}
