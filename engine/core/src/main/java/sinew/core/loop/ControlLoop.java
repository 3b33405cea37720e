package sinew.core.loop;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Pipeline;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Ring;
import sinew.core.thread.Scheduler;

/**
 * Makes one decision every step. Other threads ask for changes, and it makes them between two steps. Until it is
 * {@linkplain #start started} it has no thread, and its owner calls {@link #step}.
 */
public final class ControlLoop implements AutoCloseable {
    /** Signal or a decision that is older than this moves nothing. */
    public static final long STALE_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

    private static final long ADAPTATION_POLL_NANOS = TimeUnit.MICROSECONDS.toNanos(100);
    private static final long ADAPTATION_LIMIT_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final long RESTART_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long LONGEST_LATENCY_MICROS = TimeUnit.MINUTES.toMicros(1);
    private static final int STOP_MILLIS = 1000;

    /** What came of a call of {@link #step}. */
    public enum Outcome {
        DECIDED,
        /** The next step's samples have not all come. */
        WAITING,
        /** The step overran, and the watchdog has given the caller's place to another. */
        ABANDONED
    }

    /** From the arrival of a window's last sample to its decision. */
    public record Latency(long p50, long p99, long max) {}

    private final Holds holds;
    private final StepLog log = new StepLog(StepLog.CAPACITY);
    private final LoopView.Slot published = new LoopView.Slot();
    private final Histogram latencyMicros = new Histogram(LONGEST_LATENCY_MICROS, 2);
    private final Queue<Runnable> requests = new ConcurrentLinkedQueue<>();
    private final LoopState state;
    private final Scheduler scheduler;
    private final Consumer<String> onFault;
    private final Watchdog watchdog;
    private volatile Scheduler.@Nullable Worker worker;
    private volatile Scheduler.@Nullable Worker watcher;
    private volatile long nextDecision = Long.MAX_VALUE;
    private volatile boolean signalWaits;
    private volatile boolean running;
    private final AtomicLong rounds = new AtomicLong();

    /** A loop with no pipeline yet. {@code onFault} is given a line for the user on the loop's thread, and must not block. */
    public ControlLoop(Ring ring, Scheduler scheduler, Consumer<String> onFault) {
        this.scheduler = scheduler;
        this.onFault = onFault;
        holds = new Holds(scheduler::now);
        state = new LoopState(ring, holds);
        watchdog = new Watchdog(scheduler::now, this::replaceWorker);
        publish();
    }

    public void start() {
        running = true;
        startWorker();
        watcher = scheduler.repeat("watchdog", watchdog::look);
    }

    private void startWorker() {
        worker = scheduler.repeat("loop", this::work);
        wake();
    }

    public StepLog log() {
        return log;
    }

    public Holds holds() {
        return holds;
    }

    public LoopView view() {
        return published.read(holds.first());
    }

    /** Read while the loop counts on, which is good enough for a display. */
    public Latency latency() {
        return new Latency(
                latencyMicros.getValueAtPercentile(50),
                latencyMicros.getValueAtPercentile(99),
                latencyMicros.getMaxValue());
    }

    /** The count of frames at which the next decision falls. */
    public long nextDecision() {
        return nextDecision;
    }

    /** Told by the ring's writer after each frame. */
    public void framesArrived(long head) {
        if (head >= nextDecision) wake();
    }

    /** Has the loop look at its {@link HandLink}s now, and not only at the next step. */
    public void wake() {
        Scheduler.Worker present = worker;
        if (present != null) present.wake();
    }

    /** How many rounds the loop has finished. It asks for one more, so the count rises without samples too. */
    public long progress() {
        long finished = rounds.get();
        wake();
        return finished;
    }

    /** Says whether the device is one that waits. If so, its samples never age, and the loop waits for adaptation. */
    public void setSignalWaits(boolean waits) {
        signalWaits = waits;
    }

    /** Runs a short piece of work between two steps, and waits for it. It must call no plug-in. */
    public <T> T call(Function<LoopState, T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Thread caller = Thread.currentThread();
        requests.add(() -> {
            try {
                T value = work.apply(state);
                publish();
                result.complete(value);
            } catch (RuntimeException e) {
                result.completeExceptionally(e);
            } catch (Error e) {
                holdAfter(e);
                result.completeExceptionally(e);
            } finally {
                LockSupport.unpark(caller);
            }
        });
        wake();
        if (!running) serveWithoutWorker();
        boolean interrupted = false;
        while (!result.isDone()) {
            interrupted |= Thread.interrupted();
            scheduler.pause(RESTART_NANOS);
        }
        if (interrupted) caller.interrupt();
        log.wakeProducer();
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : PluginFailure.blame("the control loop", Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    /** Like {@link #call}, with no result. */
    public void tell(Consumer<LoopState> work) {
        call(loop -> {
            work.accept(loop);
            return loop;
        });
    }

    /** Serves the requests, and makes the next decision if its samples have come. */
    public Outcome step() {
        serveRequests();
        state.correctJoints();
        long end = state.nextDecision();
        boolean due = state.ring().head() >= end;
        if (due && !decide(end)) return Outcome.ABANDONED;
        publish();
        return due ? Outcome.DECIDED : Outcome.WAITING;
    }

    private long work() {
        // Read first, so that the last round sees all that came before the end.
        boolean last = !running;
        try {
            Outcome outcome = step();
            if (outcome == Outcome.ABANDONED) return Scheduler.Task.DONE;
            rounds.incrementAndGet();
            if (outcome == Outcome.DECIDED) return Scheduler.Task.AT_ONCE;
            log.wakeProducer();
            return last ? Scheduler.Task.DONE : Scheduler.Task.WHEN_WOKEN;
        } catch (RuntimeException | Error e) {
            holdAfter(e);
            return last ? Scheduler.Task.DONE : RESTART_NANOS;
        }
    }

    /** The failure may have left a change half made, so the user decides when to go on. */
    private void holdAfter(Throwable failure) {
        holds.afterFailure();
        try {
            onFault.accept("the control loop restarted after " + PluginFailure.describe(failure)
                    + ", and is held until 'resume'");
        } catch (RuntimeException | Error ignored) {
            // With no memory left even for the message, the status still has the hold and its reason.
        }
    }

    /** Returns false if the step was abandoned. */
    private boolean decide(long end) {
        state.dropWithdrawn();
        if (signalWaits) awaitAdaptation();
        Pipeline pipeline = state.pipeline();
        Ring ring = state.ring();
        Conditions conditions = state.conditions(stale(ring, end));
        if (pipeline != null) {
            int[] channels = state.channels();
            String fault = null;
            long ticket = watchdog.begin();
            try {
                pipeline.feed(ring, channels, end);
                conditions = pipeline.screen(conditions);
                pipeline.decide(conditions, state.joints());
            } catch (RuntimeException | Error e) {
                fault = PluginFailure.describe(PluginFailure.blame(pipeline.running(), e));
            }
            if (!watchdog.end(ticket)) return false;
            if (fault != null) fail(fault);
        }
        long now = scheduler.now();
        state.complete(end, conditions, now, log.next());
        long micros = TimeUnit.NANOSECONDS.toMicros(now - ring.arrivalNanos(end - 1));
        latencyMicros.recordValue(Math.max(0, Math.min(micros, LONGEST_LATENCY_MICROS)));
        // Whoever is woken by the step finds the view as new as it.
        published.write(state);
        log.publish();
        return true;
    }

    /** The window's end is old if much has come since, if it came late, or if it has waited here. */
    private boolean stale(Ring ring, long end) {
        if (ring.head() - end > ring.signal().frames(STALE_NANOS / 1e9)) return true;
        return !signalWaits && (ring.cameLate(end - 1) || scheduler.now() - ring.arrivalNanos(end - 1) > STALE_NANOS);
    }

    private void publish() {
        published.write(state);
        nextDecision = state.nextDecision();
    }

    private void awaitAdaptation() {
        Pipeline pipeline = state.pipeline();
        if (pipeline == null || !pipeline.adaptationOverdue()) return;
        long began = scheduler.now();
        while (pipeline.adaptationOverdue() && pipeline.withdrawn() == null) {
            if (scheduler.now() - began > ADAPTATION_LIMIT_NANOS) {
                fail(pipeline.stages().learner() + " hangs while adapting");
                return;
            }
            scheduler.pause(ADAPTATION_POLL_NANOS);
        }
        state.dropWithdrawn();
    }

    /** A stage that fails because its bundle is stopping is away, not broken, and comes back by itself. */
    private void fail(String reason) {
        state.dropWithdrawn();
        if (state.pipeline() == null) return;
        state.suspend(Cause.FAULT, reason);
        published.write(state);
        onFault.accept(reason + "; 'undo' returns to the last good pipeline");
    }

    /** Runs on the watchdog's thread, while the stuck worker can no longer touch the state. */
    private void replaceWorker() {
        Pipeline stuck = state.pipeline();
        Scheduler.Worker abandoned = worker;
        String culprit = stuck == null ? "a stage" : stuck.running();
        if (abandoned != null) abandoned.abandon(culprit);
        fail(culprit + " hung: a step took more than " + Watchdog.LIMIT_MILLIS + " ms");
        startWorker();
    }

    private void serveRequests() {
        for (Runnable request = requests.poll(); request != null; request = requests.poll()) request.run();
    }

    private synchronized void serveWithoutWorker() {
        for (Scheduler.Worker last = worker; last != null; last = worker) {
            last.wake();
            if (last.join(STOP_MILLIS) && last == worker) break;
        }
        serveRequests();
    }

    /** Decides the steps whose samples have come, and stops. The device must have been stopped first. */
    @Override
    public void close() {
        running = false;
        serveWithoutWorker();
        Scheduler.Worker watching = watcher;
        if (watching == null) return;
        watching.interrupt();
        watching.join(STOP_MILLIS);
    }
}
