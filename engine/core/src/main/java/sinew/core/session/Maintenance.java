package sinew.core.session;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import sinew.core.loop.LoopState;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Ring;
import sinew.core.training.CalibrationChecks;

/** How a session answers bundles that come and go, and what it checks from time to time. */
final class Maintenance implements Catalog.Listener, MaintenanceThread.Chores {
    private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final double HUM_SECONDS = 2;

    private final Swapper swapper;
    private final ChangeLock lock;
    private final MaintenanceThread caretaker;
    private final Recovery recovery;
    private final ShadowSlot shadows;

    private volatile long humCheckedFor = -1;
    private long lastCheckpoint;

    Maintenance(Swapper swapper, ShadowSlot shadows, ChangeLock lock, MaintenanceThread caretaker) {
        this.shadows = shadows;
        this.swapper = swapper;
        this.lock = lock;
        this.caretaker = caretaker;
        recovery = new Recovery(swapper);
        lastCheckpoint = swapper.engine().now();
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
        shadows.shadow().ifPresent(Shadow::stopIfWithdrawn);
        caretaker.pluginsChanged();
    }

    @Override
    public void report(String fault) {
        swapper.engine().warn("hold: " + fault + "; 'undo' returns to the last good pipeline");
    }

    @Override
    public void mend() throws InterruptedException {
        guarded(() -> {
            recovery.restorePipeline();
            recovery.reopenPorts();
            if (shadows.shadow().filter(Shadow::stopped).isPresent()) shadows.refit();
        });
    }

    @Override
    public void routine() throws InterruptedException {
        shadows.shadow().ifPresent(Shadow::stopIfHung);
        if (recovery.portsClosed()) guarded(recovery::reopenPorts);
        checkHum();
        if (swapper.engine().now() - lastCheckpoint < CHECKPOINT_NANOS) return;
        lastCheckpoint = swapper.engine().now();
        guarded(swapper::checkpoint);
    }

    /** Looks once at each device's signal, when there is enough of it. */
    void checkHum() {
        Ring ring = swapper.engine().ring();
        Optional<Stages> stages =
                swapper.pipeline().build().map(build -> build.pipeline().stages());
        if (humCheckedFor == ring.origin() || stages.isEmpty()) return;
        int count = ring.signal().frames(HUM_SECONDS);
        double[][] recent = ring.cleanBefore(ring.head(), count, ring.allChannels());
        if (recent.length < count) return;
        humCheckedFor = ring.origin();
        CalibrationChecks.warnOfHum(stages.get(), recent);
    }

    private void guarded(ChangeLock.Chore chore) throws InterruptedException {
        try {
            lock.run(chore);
        } catch (CancellationException ended) {
            throw new InterruptedException(ended.getMessage());
        } catch (RuntimeException e) {
            swapper.engine().warn(PluginFailure.describe(e));
        }
    }
}
