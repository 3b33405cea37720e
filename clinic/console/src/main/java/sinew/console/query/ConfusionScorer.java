package sinew.console.query;

import static jakarta.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;

import com.google.gson.JsonObject;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import sinew.console.http.Refusal;
import sinew.core.configuration.Configuration;
import sinew.core.session.Session;
import sinew.core.thread.Threads;

/** Works out the {@link Confusion} once for each calibration and pipeline, however many pages ask. */
public final class ConfusionScorer implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;

    private record Scoring(Configuration configuration, FutureTask<JsonObject> task) {
        boolean isFor(Configuration present) {
            return configuration.calibration().equals(present.calibration())
                    && configuration.pipeline().learnsLike(present.pipeline());
        }
    }

    private final Session session;
    private @Nullable Scoring latest;

    public ConfusionScorer(Session session) {
        this.session = session;
    }

    public JsonObject score() throws InterruptedException {
        FutureTask<JsonObject> task = taskFor(session.configuration());
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            forget(task);
            throw Refusal.of(Objects.requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException | CancellationException e) {
            forget(task);
            throw new Refusal(SC_SERVICE_UNAVAILABLE, "the scoring took too long, or the calibration has changed");
        }
    }

    private synchronized FutureTask<JsonObject> taskFor(Configuration present) {
        if (latest != null && latest.isFor(present)) return latest.task();
        close();

        FutureTask<JsonObject> task = new FutureTask<>(() -> Confusion.of(session.stages(), present.calibration()));
        latest = new Scoring(present, task);
        new Threads().start("console confusion", task);
        return task;
    }

    /** A failure is not kept: it may pass, and it would pin the class loader of the plug-in that threw it. */
    private synchronized void forget(FutureTask<JsonObject> task) {
        if (latest != null && latest.task().equals(task)) close();
    }

    @Override
    public synchronized void close() {
        if (latest != null) latest.task().cancel(true);
        latest = null;
    }
}
