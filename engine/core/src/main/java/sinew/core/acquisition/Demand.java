package sinew.core.acquisition;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** How far the commands that are waiting want the signal to go. A device at full speed goes no further. */
public final class Demand {
    private final List<Long> wanted = new CopyOnWriteArrayList<>();
    private volatile long limit;

    public long limit() {
        return limit;
    }

    public synchronized void add(Long sample) {
        wanted.add(sample);
        limit = Math.max(limit, sample);
    }

    public synchronized void remove(Long sample) {
        wanted.remove(sample);
        limit = wanted.stream().mapToLong(Long::longValue).max().orElse(0);
    }
}
