package sinew.core.session;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A session's warnings, for whoever is watching. One that keeps coming is passed on only now and then. */
public final class Notices implements Consumer<String> {
    private static final int MOST_KEPT = 50;
    private static final int QUIET_SECONDS = 60;

    /** A warning, and when it was given. */
    public record Notice(Instant time, String text) {}

    private final Deque<Notice> recent = new ArrayDeque<>();
    private final List<Consumer<String>> watchers = new CopyOnWriteArrayList<>();

    @Override
    public void accept(String text) {
        if (isNews(new Notice(Instant.now(), text))) watchers.forEach(watcher -> watcher.accept(text));
    }

    private synchronized boolean isNews(Notice notice) {
        Instant since = notice.time().minusSeconds(QUIET_SECONDS);
        if (recent.stream()
                .anyMatch(old -> old.text().equals(notice.text()) && old.time().isAfter(since))) return false;
        recent.addLast(notice);
        if (recent.size() > MOST_KEPT) recent.removeFirst();
        return true;
    }

    /** Oldest first. */
    public synchronized List<Notice> recent() {
        return List.copyOf(recent);
    }

    public void watch(Consumer<String> watcher) {
        watchers.add(watcher);
    }

    public void unwatch(Consumer<String> watcher) {
        watchers.remove(watcher);
    }
}
