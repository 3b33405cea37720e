package sinew.core.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** How far the commands that are waiting want the signal to go. A device at full speed goes no further. */
final class Demand {
    private final List<Long> wanted = new CopyOnWriteArrayList<>();
    private volatile long limit;

    long limit() {
        return limit;
    }

    synchronized void add(Long sample) {
        wanted.add(sample);
        limit = Math.max(limit, sample);
    }

    synchronized void remove(Long sample) {
        wanted.remove(sample);
        limit = wanted.stream().mapToLong(Long::longValue).max().orElse(0);
    }
}
