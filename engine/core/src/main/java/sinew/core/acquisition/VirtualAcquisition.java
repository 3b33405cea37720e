package sinew.core.acquisition;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import sinew.api.Signal;
import sinew.api.device.VirtualDevice;
import sinew.core.loop.ControlLoop;
import sinew.core.plugin.PluginFailure;

/** Draws frames from a file or a simulation: by the clock or on demand, and never ahead of the loop. */
final class VirtualAcquisition implements Acquisition {
    private static final double CHUNK_SECONDS = 0.025;
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final String name;
    private final VirtualDevice device;
    private final Intake intake;
    private final ControlLoop loop;
    private final Demand demand;
    private final LongSupplier clock;
    private final Consumer<String> warnings;
    private final double[] frame;
    private final double[][] auxiliary;
    private final long first;
    private final long began;
    private long stepsSeen;
    private volatile @Nullable String ending;
    private volatile boolean broken;

    VirtualAcquisition(
            OpenDevice open,
            Intake intake,
            ControlLoop loop,
            Demand demand,
            LongSupplier clock,
            Consumer<String> warnings) {
        name = open.stage().toString();
        device = (VirtualDevice) open.device();
        this.intake = intake;
        this.loop = loop;
        this.demand = demand;
        this.clock = clock;
        this.warnings = warnings;
        frame = new double[open.signal().channels()];
        auxiliary = open.streams().stream()
                .map(stream -> new double[stream.channels().size()])
                .toArray(double[][]::new);
        first = intake.ring().head();
        began = clock.getAsLong();
    }

    @Override
    public long work() {
        try {
            return play();
        } catch (IOException | RuntimeException | Error e) {
            if (Thread.currentThread().isInterrupted()) return DONE;
            String failure = name + " stopped: " + PluginFailure.describe(e);
            warnings.accept(failure);
            broken = true;
            ending = failure;
            return DONE;
        }
    }

    private long play() throws IOException {
        Signal signal = intake.ring().signal();
        long head = intake.ring().head();
        double speed = device.speed();
        long wanted = speed == VirtualDevice.MAX_SPEED
                ? demand.limit()
                : head + Math.max(1, signal.frames(CHUNK_SECONDS * speed));
        long until = Math.min(loop.nextDecision(), wanted);
        if (until <= head || !loop.log().hasRoom()) return PATIENCE_NANOS;
        long early = began + (long) ((until - first) * (1e9 / (signal.rate() * speed))) - clock.getAsLong();
        if (early > 0) return early;
        if (stepsSeen != loop.log().count()) {
            stepsSeen = loop.log().count();
            loop.log().latest().ifPresent(step -> device.see(step.joints()));
        }
        for (long count = until - head; count > 0; count--) {
            if (!device.next(frame)) {
                ending = name + " has reached its end";
                return DONE;
            }
            if (device.followsGap()) intake.lose(this, 0);
            for (int stream = 0; stream < auxiliary.length; stream++) {
                if (device.nextAuxiliary(stream, auxiliary[stream])) intake.auxiliary(this, stream, auxiliary[stream]);
            }
            intake.frame(this, frame);
        }
        return AT_ONCE;
    }

    @Override
    public Optional<String> silence() {
        return Optional.ofNullable(ending);
    }

    @Override
    public Optional<String> fault() {
        return silence().filter(any -> broken);
    }

    @Override
    public boolean ended() {
        return ending != null;
    }
}
