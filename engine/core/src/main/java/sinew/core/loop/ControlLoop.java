package sinew.core.loop;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Pipeline;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Ring;
import sinew.core.thread.Threads;

/** The thread that makes one decision every step. Other threads ask for changes, and it makes them between two steps. */
public final class ControlLoop implements AutoCloseable {
    private static final long ADAPTATION_POLL_NANOS = TimeUnit.MICROSECONDS.toNanos(100);
    private static final long ADAPTATION_LIMIT_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final int STOP_MILLIS = 1000;

    private final LoopState state;
    private final StepLog log;
    private final Threads threads;
    private final LongSupplier clock;
    private final Consumer<String> onFault;
    private final Watchdog watchdog;
    private final Queue<Runnable> requests = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Thread worker;
    private volatile @Nullable Thread watcher;
    private volatile long nextDecision = Long.MAX_VALUE;
    private volatile boolean signalWaits;
    private volatile boolean open = true;

    /** A loop with no pipeline yet. {@code onFault} is told on the loop's thread, and must not block. */
    public ControlLoop(Ring ring, StepLog log, Threads threads, LongSupplier clock, Consumer<String> onFault) {
        this.log = log;
        this.threads = threads;
        this.clock = clock;
        this.onFault = onFault;
        state = new LoopState(ring);
        watchdog = new Watchdog(clock, this::replaceWorker);
    }

    public void start() {
        threads.start("loop", this::run);
        watcher = threads.start("watchdog", watchdog::watch);
    }

    /** Runs a short piece of work between two steps, and waits for it. It must call no plug-in. */
    public <T> T call(Function<LoopState, T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        requests.add(() -> {
            try {
                T value = work.apply(state);
                nextDecision = state.nextDecision();
                result.complete(value);
            } catch (RuntimeException e) {
                result.completeExceptionally(e);
            }
        });
        LockSupport.unpark(worker);
        if (!open) serveAfterClosing();
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            log.wakeProducer();
        }
    }

    /** Like {@link #call}, with no result. */
    public void tell(Consumer<LoopState> work) {
        call(loop -> {
            work.accept(loop);
            return loop;
        });
    }

    /** The count of frames at which the next decision falls. */
    public long nextDecision() {
        return nextDecision;
    }

    /** Told by the ring's writer after each frame. */
    public void framesArrived(long head) {
        if (head >= nextDecision) LockSupport.unpark(worker);
    }

    /** Says whether the device is one that waits. If so, the loop in turn waits for adaptation that is due. */
    public void setSignalWaits(boolean waits) {
        signalWaits = waits;
    }

    private void run() {
        worker = Thread.currentThread();
        while (true) {
            // A plug-in that sets the flag must not turn every park into a spin.
            Thread.interrupted();
            serveRequests();
            long end = state.nextDecision();
            nextDecision = end;
            if (state.ring().head() >= end) {
                if (!step(end)) return;
            } else if (open) {
                log.wakeProducer();
                LockSupport.park();
            } else {
                return;
            }
        }
    }

    /** Returns false if the watchdog has given this thread's place to another. */
    private boolean step(long end) {
        state.dropWithdrawn();
        if (signalWaits) awaitAdaptation();
        Pipeline pipeline = state.pipeline();
        Conditions conditions = state.conditions(end);
        if (pipeline != null) {
            Ring ring = state.ring();
            int[] channels = state.channels();
            String fault = null;
            long ticket = watchdog.begin();
            try {
                pipeline.feed(ring, channels, end);
                pipeline.decide(conditions, state.joints());
            } catch (RuntimeException | Error e) {
                fault = PluginFailure.describe(PluginFailure.blame(pipeline.running(), e));
            }
            if (!watchdog.end(ticket)) return false;
            if (fault != null) fail(fault);
        }
        state.complete(end, conditions, clock.getAsLong(), log.next());
        log.publish();
        return true;
    }

    private void awaitAdaptation() {
        Pipeline pipeline = state.pipeline();
        if (pipeline == null || !pipeline.adaptationOverdue()) return;
        long began = clock.getAsLong();
        while (pipeline.adaptationOverdue() && pipeline.withdrawn() == null) {
            if (clock.getAsLong() - began > ADAPTATION_LIMIT_NANOS) {
                fail(pipeline.stages().learner() + " hangs while adapting");
                return;
            }
            LockSupport.parkNanos(ADAPTATION_POLL_NANOS);
        }
        state.dropWithdrawn();
    }

    /** A stage that fails because its bundle is stopping is away, not broken, and comes back by itself. */
    private void fail(String reason) {
        state.dropWithdrawn();
        if (state.pipeline() == null) return;
        state.suspend(Cause.FAULT, reason);
        onFault.accept(reason);
    }

    /** Runs on the watchdog's thread, while the stuck worker can no longer touch the state. */
    private void replaceWorker() {
        Pipeline stuck = state.pipeline();
        Thread abandoned = worker;
        String culprit = stuck == null ? "a stage" : stuck.running();
        if (abandoned != null) threads.abandon(abandoned, culprit);
        fail(culprit + " hung: a step took more than " + Watchdog.LIMIT_MILLIS + " ms");
        worker = threads.start("loop", this::run);
    }

    private void serveRequests() {
        for (Runnable request = requests.poll(); request != null; request = requests.poll()) request.run();
    }

    private synchronized void serveAfterClosing() {
        Thread last;
        do {
            last = worker;
            LockSupport.unpark(last);
        } while (last != null && !Threads.join(last, STOP_MILLIS));
        serveRequests();
    }

    /** Decides the steps whose samples have come, and stops. The device must have been stopped first. */
    @Override
    public void close() {
        tell(loop -> {});
        open = false;
        serveAfterClosing();
        Thread watching = watcher;
        if (watching == null) return;
        watching.interrupt();
        Threads.join(watching, STOP_MILLIS);
    }
}
