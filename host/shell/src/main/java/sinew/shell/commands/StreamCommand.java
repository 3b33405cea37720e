package sinew.shell.commands;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.core.control.Step;
import sinew.core.loop.Follower;
import sinew.core.session.Session;
import sinew.core.signal.Ring;
import sinew.core.store.JsonForms;
import sinew.core.thread.Threads;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

@Command(name = "stream", description = "Print every step as a line of JSON, with its scores, until interrupted.")
final class StreamCommand implements ShellCommand {
    private static final int MOST_UNPRINTED = 64;
    private static final int POLL_MILLIS = 50;
    private static final int POLLS_IN_A_SECOND = 1000 / POLL_MILLIS;

    @Option(names = "--signal", description = "Add the raw samples since the step before.")
    private boolean withSignal;

    @Option(names = "--seconds", paramLabel = "N", description = "End after so much signal, which it awaits.")
    private @Nullable Double seconds;

    /** Gogo gives each thread an output of its own, so only the command's thread can print. */
    private final BlockingQueue<JsonObject> unprinted = new ArrayBlockingQueue<>(MOST_UNPRINTED);

    private volatile boolean readerLeft;
    private long nextFrame;

    @Override
    public void run(Invocation call) throws InterruptedException {
        Session session = call.session();
        if (seconds != null && !(seconds >= 0 && seconds < Integer.MAX_VALUE)) {
            throw new BadInputException("--seconds must be a number from 0");
        }
        nextFrame = session.latestStep().map(step -> step.decision().sample()).orElse(0L);
        Follower follower = session.follow(
                "a stream",
                Follower.Pace.IN_STEP,
                step -> queue(step, session.signal().ring()));
        Thread waiter = new Threads().start("stream", () -> follow(follower, session));
        try {
            print(call, waiter);
        } finally {
            readerLeft = true;
            waiter.interrupt();
        }
    }

    private void queue(Step step, Ring ring) throws InterruptedException {
        JsonObject json = toJson(step);
        if (withSignal) json.add("signal", framesUpTo(step.decision().sample(), ring));
        boolean queued = false;
        while (!queued && !readerLeft) queued = unprinted.offer(json, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void follow(Follower follower, Session session) {
        try {
            if (seconds == null) awaitEnd(session);
            else session.signal().await(seconds);
        } catch (InterruptedException | CancellationException readerOrSessionHasGone) {
            // The stream ends either way.
        } finally {
            follower.stop();
        }
    }

    /** It only watches, and asks no file or simulated arm for signal. */
    private static void awaitEnd(Session session) throws InterruptedException {
        AtomicBoolean closed = new AtomicBoolean();
        session.whenClosed(() -> closed.set(true));
        while (!closed.get() && !session.signal().ended()) Thread.sleep(POLL_MILLIS);
        session.signal().await(0);
    }

    /** The first empty line says that no later step will be missed. The others show whether the reader is still there. */
    private void print(Invocation call, Thread waiter) throws InterruptedException {
        call.out().println();
        for (int idle = 0; waiter.isAlive() || !unprinted.isEmpty(); ) {
            call.out().flush();
            JsonObject step = unprinted.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            idle = step == null ? idle + 1 : 0;
            if (step != null) call.printJson(step);
            else if (idle % POLLS_IN_A_SECOND == 0) call.out().println();
        }
    }

    private static JsonObject toJson(Step step) {
        Decision decision = step.decision();
        JsonObject scores = new JsonObject();
        for (int i = 0; i < decision.scores().length; i++)
            scores.addProperty(decision.labels().get(i), decision.scores()[i]);
        JsonObject json = new JsonObject();
        json.addProperty("sample", decision.sample());
        json.addProperty("state", Settings.spelling(decision.state()));
        json.addProperty("label", decision.label());
        json.addProperty("confidence", decision.confidence());
        json.add("scores", scores);
        json.addProperty("learner", decision.learner());
        json.add("joints", JsonForms.of(step.joints()));
        json.addProperty("grip", decision.grip());
        json.addProperty("acted", step.movement().acted());
        json.addProperty("speed", step.movement().speed());
        return json;
    }

    /** Frames that the ring no longer has are left out, which shows in {@code first}. */
    private JsonObject framesUpTo(long end, Ring ring) {
        long first = Math.min(end, Math.max(nextFrame, ring.tail()));
        nextFrame = end;
        int[] channels = ring.allChannels();
        double[] frame = new double[channels.length];
        ByteBuffer bytes = ByteBuffer.allocate((int) (end - first) * frame.length * Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        boolean gap = false;
        for (long index = first; index < end; index++) {
            gap |= ring.followsGap(index);
            if (!ring.read(index, channels, frame)) Arrays.fill(frame, Double.NaN);
            for (double sample : frame) bytes.putDouble(sample);
        }
        JsonObject json = new JsonObject();
        json.addProperty("first", first);
        json.addProperty("channels", frame.length);
        json.addProperty("rate", ring.signal().rate());
        json.addProperty("gap", gap);
        json.addProperty("data", Base64.getEncoder().encodeToString(bytes.array()));
        return json;
    }
}
