package sinew.console.action;

import static jakarta.servlet.http.HttpServletResponse.SC_CONFLICT;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.console.http.Refusal;
import sinew.core.plugin.PluginFailure;
import sinew.core.thread.Threads;

/** Runs what takes the wearer's time, one thing at once, apart from any request. Every page sees how it is going. */
public final class Tasks implements AutoCloseable {
    private static final int MILLIS_TO_WIND_UP = 5000;

    private @Nullable Thread worker;
    private Consumer<Thread> stopper = Thread::interrupt;
    private boolean stopping;
    private int number;
    private String name = "";
    private String state = "none";
    private String error = "";
    private String finding = "";
    private JsonObject prompt = new JsonObject();

    /** Work that tells the wearer what to do. When it is stopped, it keeps what was finished. */
    @FunctionalInterface
    interface Work {
        void run(Consumer<JsonObject> prompts) throws IOException, InterruptedException;
    }

    void start(String task, Work work) {
        start(task, work, Thread::interrupt);
    }

    /** @param stop asks the work on that thread to end */
    synchronized void start(String task, Work work, Consumer<Thread> stop) {
        requireIdle();
        stopper = stop;
        stopping = false;
        number++;
        name = task;
        state = "running";
        error = "";
        finding = "";
        prompt = new JsonObject();
        worker = new Threads().start("console " + task, () -> run(work));
    }

    synchronized void requireIdle() {
        if (worker != null) throw new Refusal(SC_CONFLICT, "'" + name + "' is under way: wait for it, or stop it");
    }

    private void run(Work work) {
        try {
            work.run(this::show);
            end("done", "");
        } catch (InterruptedException | CancellationException e) {
            end("stopped", "");
        } catch (IOException | RuntimeException | Error e) {
            end("failed", PluginFailure.describe(e));
        }
    }

    private synchronized void show(JsonObject next) {
        prompt = next;
    }

    /** Notes what the task under way has found, in words for the wearer. */
    synchronized void found(String text) {
        finding = text;
    }

    private synchronized void end(String outcome, String why) {
        worker = null;
        state = stopping && why.isEmpty() ? "stopped" : outcome;
        error = why;
    }

    public synchronized boolean running() {
        return worker != null;
    }

    /** Asks the present task to end, if there is one. */
    public synchronized void stop() {
        if (worker == null) return;
        stopping = true;
        stopper.accept(worker);
    }

    /** The task that is running, or the last one and how it ended. */
    public synchronized JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("number", number);
        json.addProperty("name", name);
        json.addProperty("state", state);
        json.addProperty("error", error);
        json.addProperty("finding", finding);
        json.add("prompt", prompt);
        return json;
    }

    @Override
    public void close() {
        Thread running;
        synchronized (this) {
            running = worker;
            stop();
        }
        if (running != null) Threads.join(running, MILLIS_TO_WIND_UP);
    }
}
