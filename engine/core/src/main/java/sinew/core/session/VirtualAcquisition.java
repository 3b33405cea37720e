package sinew.core.session;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import sinew.api.device.VirtualDevice;
import sinew.core.plugin.PluginFailure;

/** Draws frames from a file or a simulation: by the clock or on demand, and never ahead of the loop. */
final class VirtualAcquisition implements Acquisition {
    private static final double CHUNK_SECONDS = 0.025;
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final String name;
    private final VirtualDevice device;
    private final Engine engine;
    private volatile @Nullable String ending;

    VirtualAcquisition(String name, VirtualDevice device, Engine engine) {
        this.name = name;
        this.device = device;
        this.engine = engine;
    }

    @Override
    public void run() {
        engine.log().setProducer(Thread.currentThread());
        try {
            if (!play()) ending = name + " has reached its end";
        } catch (IOException | RuntimeException | Error e) {
            if (Thread.currentThread().isInterrupted()) return;
            String failure = name + " stopped: " + PluginFailure.describe(e);
            engine.warn(failure);
            ending = failure;
        }
    }

    /** Returns false at the signal's end, and true if interrupted. */
    private boolean play() throws IOException {
        double[] frame = new double[device.signal().channels()];
        boolean onDemand = device.speed() == VirtualDevice.MAX_SPEED;
        double nanosPerFrame = 1e9 / (device.signal().rate() * device.speed());
        int chunk = Math.max(1, device.signal().frames(CHUNK_SECONDS * device.speed()));
        long first = head();
        long began = engine.now();
        long stepsSeen = 0;
        while (!Thread.currentThread().isInterrupted()) {
            long until = Math.min(
                    engine.loop().nextDecision(), onDemand ? engine.demand().limit() : head() + chunk);
            boolean blocked = until <= head() || !engine.log().hasRoom();
            long early = blocked ? PATIENCE_NANOS : began + (long) ((until - first) * nanosPerFrame) - engine.now();
            if (early > 0) {
                LockSupport.parkNanos(early);
                continue;
            }
            if (stepsSeen != engine.log().count()) {
                stepsSeen = engine.log().count();
                engine.log()
                        .latest()
                        .ifPresent(step -> device.see(step.decision().pose()));
            }
            for (long count = until - head(); count > 0; count--) {
                if (!device.next(frame)) return false;
                engine.intake().frame(this, frame);
            }
        }
        return true;
    }

    private long head() {
        return engine.ring().head();
    }

    @Override
    public Optional<String> silence() {
        return Optional.ofNullable(ending);
    }

    @Override
    public boolean ended() {
        return ending != null;
    }
}
