package sinew.console.stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.core.control.Step;
import sinew.core.loop.Follower;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.Session;
import sinew.core.signal.Ring;
import sinew.core.status.StatusJson;
import sinew.core.store.JsonForms;

/** Reads the session once for all the pages, and not at all while there is none. */
public final class Broadcast implements AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(50);
    private static final int TICKS_PER_STATUS = 4;

    /** Long enough to load a page again. */
    private static final long TICKS_UNTIL_DESERTED = Duration.ofSeconds(3).dividedBy(TICK);

    /** Further pages, which get only these parts of each status and decision, and no signal. */
    public record Excerpts(EventStreams pages, UnaryOperator<JsonObject> status, UnaryOperator<JsonObject> decision) {}

    private final Session session;
    private final EventStreams pages;
    private final Excerpts excerpts;
    private final Supplier<JsonObject> status;
    private final BooleanSupplier prompting;
    private final Runnable deserted;
    private final Traces traces = new Traces();
    private final Follower follower;
    private final ScheduledExecutorService ticker =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "sinew console ticker"));
    private boolean promptWatched;
    private long ticks;
    private long lastWatched = -1;

    /**
     * @param prompting true while the wearer follows prompts, when the status goes out at every tick
     * @param deserted runs when the last page has left during prompts, and has not come back
     */
    @SuppressWarnings("FutureReturnValueIgnored") // A tick reports its own failure.
    public Broadcast(
            Session session,
            EventStreams pages,
            Excerpts excerpts,
            Supplier<JsonObject> status,
            BooleanSupplier prompting,
            Runnable deserted) {
        this.session = session;
        this.pages = pages;
        this.excerpts = excerpts;
        this.status = status;
        this.prompting = prompting;
        this.deserted = deserted;
        follower = session.follow("console", Follower.Pace.LOSSY, this::publishDecision);
        ticker.scheduleWithFixedDelay(this::tick, 0, TICK.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void tick() {
        ticks++;
        try {
            if (pages.watched() || excerpts.pages().watched()) {
                promptWatched = prompting.getAsBoolean();
                if (promptWatched || ticks % TICKS_PER_STATUS == 0 || lastWatched != ticks - 1) publishStatus();
                lastWatched = ticks;
                if (pages.watched()) publishSignal();
            } else if (promptWatched && ticks - lastWatched == TICKS_UNTIL_DESERTED) {
                deserted.run();
            }
        } catch (RuntimeException e) {
            if (!ticker.isShutdown()) session.warn("console: " + PluginFailure.describe(e));
        }
    }

    private void publishStatus() {
        JsonObject json = status.get();
        pages.publish("status", () -> json);
        excerpts.pages().publish("status", () -> excerpts.status().apply(json));
    }

    private void publishDecision(Step step) {
        pages.publish("decision", () -> toJson(step));
        excerpts.pages().publish("decision", () -> excerpts.decision().apply(toJson(step)));
    }

    private void publishSignal() {
        Ring ring = session.signal().ring();
        int[] channels = session.configuration()
                .device()
                .channels()
                .indices(ring.signal().channels());
        traces.next(ring, channels).ifPresent(json -> pages.publish("signal", () -> json));
    }

    @Override
    public void close() {
        ticker.shutdownNow();
        follower.stop();
    }

    /** The fields of the {@code csv} output, and the scores. */
    private static JsonObject toJson(Step step) {
        Decision decision = step.decision();
        JsonArray scores = new JsonArray();
        Arrays.stream(decision.scores()).forEach(scores::add);
        JsonObject json = new JsonObject();
        json.addProperty("sample", decision.sample());
        json.addProperty("state", Settings.spelling(decision.state()));
        json.addProperty("label", decision.label());
        json.addProperty("confidence", decision.confidence());
        json.addProperty("learner", decision.learner());
        JsonForms.of(step.joints()).asMap().forEach(json::add);
        if (!step.touch().sensors().isEmpty()) json.add("touch", StatusJson.of(step.touch()));
        json.addProperty("grip", decision.grip());
        json.add("labels", JsonForms.of(decision.labels()));
        json.add("scores", scores);
        return json;
    }
}
