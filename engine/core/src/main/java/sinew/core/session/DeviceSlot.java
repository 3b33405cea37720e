package sinew.core.session;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.device.Cue;
import sinew.api.device.LiveDevice;
import sinew.api.device.VirtualDevice;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Stage;
import sinew.core.thread.Threads;

/** The device in use and its thread. The framework's threads may stop it at any time. */
final class DeviceSlot {
    private static final int STOP_MILLIS = 2000;

    private record Running(OpenDevice open, Acquisition acquisition, Thread thread) {}

    private final Engine engine;
    private volatile @Nullable Running running;
    private volatile String absence = "the device is starting";

    DeviceSlot(Engine engine) {
        this.engine = engine;
    }

    /** Opens a successor while the present device runs on, unless that holds the very port that it needs. */
    OpenDevice open(Stage stage) throws InterruptedException {
        try {
            return OpenDevice.open(stage, engine.threads());
        } catch (BadInputException | PluginFailure e) {
            Running present = running;
            if (present == null || !Ports.contested(present.open().stage(), stage, e)) throw e;
            stop("the device is being replaced");
            return OpenDevice.open(stage, engine.threads());
        }
    }

    void start(OpenDevice open) {
        synchronized (this) {
            String name = open.stage().toString();
            Acquisition acquisition = open.device() instanceof LiveDevice live
                    ? new LiveAcquisition(
                            name, live, engine.intake(), engine.services().warnings())
                    : new VirtualAcquisition(name, (VirtualDevice) open.device(), engine);
            engine.intake().admit(acquisition);
            engine.loop().setSignalWaits(open.device() instanceof VirtualDevice);
            running = new Running(open, acquisition, engine.threads().start(name, acquisition::run));
        }
        stopIfWithdrawn();
    }

    /** Frees the port. The reason is shown until another device starts. */
    synchronized void stop(String reason) {
        Running present = running;
        absence = reason;
        if (present == null) return;
        running = null;
        engine.intake().interrupt(present.acquisition(), present.open().device() instanceof LiveDevice);
        engine.intake().admit(this);
        present.thread().interrupt();
        present.open().close(engine);
        if (!Threads.join(present.thread(), STOP_MILLIS)) {
            engine.threads().abandon(present.thread(), present.open().stage().toString());
        }
        engine.log().setProducer(null);
    }

    synchronized void stopIfWithdrawn() {
        Running present = running;
        if (present != null && present.open().stage().plugin().withdrawn()) {
            stop(present.open().stage().plugin().absence());
        }
    }

    boolean isEmpty() {
        return running == null;
    }

    /** Why no signal is coming, if none is. */
    Optional<String> silence() {
        Running present = running;
        return present == null ? Optional.of(absence) : present.acquisition().silence();
    }

    boolean ended() {
        Running present = running;
        return present != null && present.acquisition().ended();
    }

    /** False for hardware, and for a virtual device that goes on for ever. */
    boolean canEnd() {
        Running present = running;
        return present == null || (present.open().device() instanceof VirtualDevice virtual && !virtual.endless());
    }

    /** Seconds of signal in a second, if the device is virtual. */
    OptionalDouble speed() {
        Running present = running;
        return present != null && present.open().device() instanceof VirtualDevice virtual
                ? OptionalDouble.of(virtual.speed())
                : OptionalDouble.empty();
    }

    void cue(Cue cue) {
        Running present = running;
        if (present != null) present.open().device().cue(cue);
    }
}
