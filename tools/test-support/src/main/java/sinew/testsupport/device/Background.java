package sinew.testsupport.device;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A driver or an emulator on a thread of its own. Closing fails unless closing that alone ends the thread. */
public final class Background implements AutoCloseable {

    private static final int RETRY_MILLIS = 20;

    private final List<String> failures = new CopyOnWriteArrayList<>();
    private final Runnable stop;
    private final Thread thread;
    private volatile boolean stopped;

    /** Work that may block. */
    @FunctionalInterface
    public interface Task {
        void run() throws IOException, InterruptedException;
    }

    private Background(Task task, boolean repeat, Runnable stop) {
        this.stop = stop;
        thread = new Thread(() -> run(task, repeat), "background");
        thread.setDaemon(true);
    }

    /** Runs the task again whenever it ends, as Sinew does with a stream. */
    public static Background repeating(Task task, Runnable stop) {
        return new Background(task, true, stop).start();
    }

    static Background once(Task task, Runnable stop) {
        return new Background(task, false, stop).start();
    }

    private Background start() {
        thread.start();
        return this;
    }

    private void run(Task task, boolean repeat) {
        try {
            do {
                try {
                    task.run();
                } catch (IOException e) {
                    failures.add(String.valueOf(e.getMessage()));
                }
                Thread.sleep(RETRY_MILLIS);
            } while (repeat && !stopped);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            failures.add(e.toString());
        }
    }

    /** The messages of the exceptions so far. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    /** Waits for an exception, and returns its message. */
    public String firstFailure() throws InterruptedException {
        Eventually.until(() -> !failures.isEmpty());
        return failures.get(0);
    }

    @Override
    public void close() {
        stopped = true;
        stop.run();
        try {
            thread.join(Eventually.PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (thread.isAlive()) throw new AssertionError("closing did not end the thread");
    }
}
