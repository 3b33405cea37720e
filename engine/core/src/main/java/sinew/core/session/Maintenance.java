package sinew.core.session;

import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sinew.core.control.Pipeline;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Ring;
import sinew.core.swap.Swaps;
import sinew.core.thread.Scheduler;
import sinew.core.training.CalibrationChecks;

/**
 * Does what nobody asks for: it answers bundles that come and go and electrodes that fail, and makes the routine checks.
 * The loop and the framework can wake it without waiting.
 */
final class Maintenance implements Catalog.Listener {
    private static final long ROUND_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final int POLL_MILLIS = 1;
    private static final int STOP_MILLIS = 3000;
    private static final double HUM_SECONDS = 2;

    private final Swaps swaps;
    private final ElectrodeWatch electrodes;
    private final Supplier<Ring> ring;
    private final Scheduler scheduler;
    private final Consumer<String> warnings;
    private final AtomicBoolean recoveryDue = new AtomicBoolean();
    private final Queue<String> unsaid = new ConcurrentLinkedQueue<>();
    private volatile Scheduler.@Nullable Worker worker;
    private volatile boolean recovering;
    private volatile long humCheckedFor = -1;
    private long lastCheckpoint;

    Maintenance(
            Swaps swaps,
            ElectrodeWatch electrodes,
            Supplier<Ring> ring,
            Scheduler scheduler,
            Consumer<String> warnings) {
        this.swaps = swaps;
        this.electrodes = electrodes;
        this.ring = ring;
        this.scheduler = scheduler;
        this.warnings = warnings;
        lastCheckpoint = scheduler.now();
    }

    void start() {
        worker = scheduler.repeat("maintenance", this::work);
        wake();
    }

    void wake() {
        Scheduler.Worker present = worker;
        if (present != null) present.wake();
    }

    void recoverSoon() {
        recoveryDue.set(true);
        wake();
    }

    /** Told on the loop's thread, which cannot warn anybody itself. */
    void fault(String reason) {
        warnSoon("hold: " + reason);
        recoverSoon();
    }

    /** Warns the user for a thread that must not wait for a terminal. */
    void warnSoon(String warning) {
        if (!unsaid.contains(warning)) unsaid.add(warning);
        wake();
    }

    @Override
    public void arrived(Plugin plugin) {
        recoverSoon();
    }

    @Override
    public void withdrawn(Plugin plugin) {
        swaps.stopWithdrawn();
        recoverSoon();
    }

    /** Waits, up to about the limit, until it has answered every plug-in that has come or gone so far. */
    void awaitRecovery(Duration limit, BooleanSupplier needed) throws InterruptedException {
        for (long left = limit.toMillis(); left > 0; left -= POLL_MILLIS) {
            if (!(recoveryDue.get() || recovering) || !needed.getAsBoolean()) return;
            scheduler.pause(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            if (Thread.interrupted()) throw new InterruptedException();
        }
    }

    private long work() throws InterruptedException {
        try {
            swaps.stopHung();
            sayWarnings();
            recovering = true;
            if (recoveryDue.getAndSet(false)) swaps.recover();
            recovering = false;
            refitForElectrodes();
            routine();
        } catch (CancellationException ended) {
            return Scheduler.Task.DONE;
        } catch (RuntimeException | Error e) {
            recovering = false;
            warnings.accept(PluginFailure.describe(e));
        }
        return ROUND_NANOS;
    }

    void sayWarnings() {
        for (String warning = unsaid.poll(); warning != null; warning = unsaid.poll()) warnings.accept(warning);
    }

    private void refitForElectrodes() throws InterruptedException {
        Optional<ElectrodeWatch.Refit> due = electrodes.due();
        if (due.isEmpty()) return;
        try {
            swaps.silence(due.get().silenced(), due.get().description());
            electrodes.refitted(due.get(), Optional.empty());
        } catch (RuntimeException e) {
            electrodes.refitted(due.get(), Optional.of(PluginFailure.describe(e)));
        }
    }

    private void routine() throws InterruptedException {
        if (swaps.portsClosed()) swaps.reopenPorts();
        checkHum();
        if (scheduler.now() - lastCheckpoint < CHECKPOINT_NANOS) return;
        lastCheckpoint = scheduler.now();
        swaps.checkpoint();
    }

    /** Looks once at each device's signal, when there is enough of it. */
    private void checkHum() {
        Ring present = ring.get();
        Optional<Stages> stages = swaps.pipeline().map(Pipeline::stages);
        int count = present.signal().frames(HUM_SECONDS);
        if (humCheckedFor == present.origin() || stages.isEmpty() || present.head() - present.origin() < count) return;
        double[][] recent = present.cleanBefore(present.head(), count, present.allChannels());
        if (recent.length < count) return;
        humCheckedFor = present.origin();
        CalibrationChecks.warnOfHum(stages.get(), recent);
    }

    /** A short session has its hum checked too. */
    void stop() {
        Scheduler.Worker running = worker;
        if (running == null) return;
        running.interrupt();
        running.join(STOP_MILLIS);
        checkHum();
    }
}
