package sinew.core.session;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sinew.core.loop.LoopState;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Ring;
import sinew.core.training.CalibrationChecks;

/** How a session answers bundles that come and go, and what it checks from time to time. */
final class Upkeep implements Catalog.Listener, Caretaker.Chores {
    private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final double HUM_SECONDS = 2;

    private final Swapper swapper;
    private final ChangeLock lock;
    private final Caretaker caretaker;
    private final Recovery recovery;
    private volatile @Nullable Shadow shadow;
    private volatile long humCheckedFor = -1;
    private long lastCheckpoint;

    Upkeep(Swapper swapper, ChangeLock lock, Caretaker caretaker) {
        this.swapper = swapper;
        this.lock = lock;
        this.caretaker = caretaker;
        recovery = new Recovery(swapper);
        lastCheckpoint = now();
    }

    Optional<Shadow> shadow() {
        return Optional.ofNullable(shadow);
    }

    void setShadow(Optional<Shadow> next) {
        shadow().ifPresent(Shadow::stop);
        shadow = next.orElse(null);
    }

    @Override
    public void arrived(Plugin plugin) {
        caretaker.pluginsChanged();
    }

    /** This waits for the step in flight, which the watchdog bounds, and never for a swap. */
    @Override
    public void withdrawn(Plugin plugin) {
        swapper.engine().loop().tell(LoopState::dropWithdrawn);
        swapper.device().stopIfWithdrawn();
        swapper.outputs().stopWithdrawn();
        shadow().ifPresent(Shadow::stopIfWithdrawn);
        caretaker.pluginsChanged();
    }

    @Override
    public void report(String fault) {
        swapper.engine().services().warnings().accept("hold: " + fault + "; 'undo' returns to the last good pipeline");
    }

    @Override
    public void mend() throws InterruptedException {
        guarded(() -> {
            recovery.restorePipeline();
            recovery.reopenPorts();
            Optional<Shadow> stopped = shadow().filter(Shadow::stopped);
            if (stopped.isPresent()) stopped.get().refit();
        });
    }

    @Override
    public void routine() throws InterruptedException {
        shadow().ifPresent(Shadow::stopIfHung);
        if (recovery.portsClosed()) guarded(recovery::reopenPorts);
        checkHum();
        if (now() - lastCheckpoint < CHECKPOINT_NANOS) return;
        lastCheckpoint = now();
        guarded(swapper::checkpoint);
    }

    /** Looks once at each device's signal, when there is enough of it. */
    void checkHum() {
        Ring ring = swapper.engine().intake().ring();
        Optional<Stages> stages =
                swapper.pipeline().build().map(build -> build.pipeline().stages());
        if (humCheckedFor == ring.origin() || stages.isEmpty()) return;
        int count = ring.signal().frames(HUM_SECONDS);
        double[][] recent = ring.cleanBefore(ring.head(), count, ring.allChannels());
        if (recent.length < count) return;
        humCheckedFor = ring.origin();
        CalibrationChecks.warnOfHum(stages.get(), recent);
    }

    private interface Chore {
        void run() throws InterruptedException;
    }

    private void guarded(Chore chore) throws InterruptedException {
        try {
            lock.holding(() -> {
                chore.run();
                return this;
            });
        } catch (CancellationException ended) {
            throw new InterruptedException(ended.getMessage());
        } catch (RuntimeException e) {
            swapper.engine().services().warnings().accept(PluginFailure.describe(e));
        }
    }

    private long now() {
        return swapper.engine().services().clock().getAsLong();
    }
}
