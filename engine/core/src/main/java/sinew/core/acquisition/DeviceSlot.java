package sinew.core.acquisition;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Positions;
import sinew.api.device.Alert;
import sinew.api.device.Cue;
import sinew.api.device.LiveDevice;
import sinew.api.device.VirtualDevice;
import sinew.core.loop.ControlLoop;
import sinew.core.loop.Follower;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Stage;
import sinew.core.signal.ChannelSelection;
import sinew.core.signal.Ring;
import sinew.core.thread.Scheduler;

/** The device in use and its thread. The framework's threads may stop it at any time. */
public final class DeviceSlot {
    private static final int STOP_MILLIS = 2000;
    private static final long DRAIN_POLL_NANOS = 200_000;
    private static final String REPLACED = "the device is being replaced";

    private record Running(
            OpenDevice open, Acquisition acquisition, Scheduler.Worker worker, Optional<Follower> alerts) {}

    private final ControlLoop loop;
    private final Scheduler scheduler;
    private final Consumer<String> warnings;
    private final Intake intake;
    private final Demand demand = new Demand();
    private volatile @Nullable Running running;
    private volatile Object lastCue = Cue.REST;
    private volatile String absence = "the device is starting";
    private volatile Optional<String> lastFault = Optional.empty();

    public DeviceSlot(Ring ring, ControlLoop loop, Scheduler scheduler, Consumer<String> warnings) {
        this.loop = loop;
        this.scheduler = scheduler;
        this.warnings = warnings;
        intake = new Intake(ring, loop, scheduler::now);
    }

    public Ring ring() {
        return intake.ring();
    }

    public long lostFrames() {
        return intake.lost();
    }

    public Demand demand() {
        return demand;
    }

    /** Opens a successor while the present device runs on, unless that holds the very port that it needs. */
    public OpenDevice open(Stage stage, ChannelSelection selection) throws InterruptedException {
        try {
            return OpenDevice.open(stage, selection, scheduler);
        } catch (BadInputException | PluginFailure e) {
            Running present = running;
            if (present == null || !present.open().blocks(stage, e)) throw e;
            stop(REPLACED);
            return OpenDevice.open(stage, selection, scheduler);
        }
    }

    /** Frees the port of a device that is not running. */
    public void close(OpenDevice open) {
        scheduler.close(open.stage().toString(), open.device(), warnings);
    }

    /** Stops the device, lets the loop finish its samples, and has a ring for another signal count on from there. */
    public void drainFor(Ring next) {
        stop(REPLACED);
        long head = ring().head();
        while (loop.nextDecision() <= head) scheduler.pause(DRAIN_POLL_NANOS);
        next.startAt(head);
    }

    /** Puts another device in the place of the present one. Between the two, nothing counts as lost. */
    public void replace(OpenDevice open, Ring ring) {
        stop(REPLACED);
        intake.switchTo(ring);
        start(open);
    }

    /** Starts the device that was in use, opened again. */
    public void start(OpenDevice open) {
        synchronized (this) {
            String name = open.stage().toString();
            Acquisition acquisition = open.device() instanceof LiveDevice live
                    ? new LiveAcquisition(name, live, intake, warnings)
                    : new VirtualAcquisition(open, intake, loop, demand, scheduler::now, warnings);
            boolean waits = open.device() instanceof VirtualDevice;
            intake.admit(acquisition);
            loop.setSignalWaits(waits);
            loop.log().setSignalOutrunsClock(open.device() instanceof VirtualDevice virtual && virtual.speed() > 1);
            Scheduler.Worker worker = scheduler.repeat(name, acquisition);
            Optional<Follower> alerts = open.alerts().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Follower(
                                    "alerts",
                                    loop.log(),
                                    Follower.Pace.LOSSY,
                                    new Alerts(open.signal(), open::alert),
                                    scheduler,
                                    warnings)
                            .start());
            running = new Running(open, acquisition, worker, alerts);
            if (waits) loop.log().setProducer(worker);
        }
        stopIfWithdrawn();
    }

    /** Frees the port. The reason is shown until another device starts. */
    public synchronized void stop(String reason) {
        Running present = running;
        absence = reason;
        if (present == null) return;
        lastFault = present.acquisition().fault();
        running = null;
        present.alerts().ifPresent(Follower::stop);
        intake.interrupt(present.acquisition(), present.open().device() instanceof LiveDevice);
        intake.admit(this);
        present.worker().interrupt();
        close(present.open());
        if (!present.worker().join(STOP_MILLIS))
            present.worker().abandon(present.open().stage().toString());
        loop.log().setProducer(null);
    }

    public synchronized void stopIfWithdrawn() {
        Running present = running;
        if (present != null && present.open().stage().plugin().withdrawn()) {
            stop(present.open().stage().plugin().absence());
        }
    }

    public boolean isEmpty() {
        return running == null;
    }

    /** Why no signal is coming, if none is. */
    public Optional<String> silence() {
        Running present = running;
        return present == null ? Optional.of(absence) : present.acquisition().silence();
    }

    public boolean ended() {
        Running present = running;
        return present != null && present.acquisition().ended();
    }

    /** What broke the signal off for good, if anything did. It is still known when the device has been stopped. */
    public Optional<String> fault() {
        Running present = running;
        return present == null ? lastFault : present.acquisition().fault();
    }

    /** False for hardware, and for a virtual device that goes on for ever. */
    public boolean canEnd() {
        Running present = running;
        return present == null || (present.open().device() instanceof VirtualDevice virtual && !virtual.endless());
    }

    /** Seconds of signal in a second, if the device is virtual. */
    public OptionalDouble speed() {
        Running present = running;
        return present != null && present.open().device() instanceof VirtualDevice virtual
                ? OptionalDouble.of(virtual.speed())
                : OptionalDouble.empty();
    }

    /** True if the device lets the wearer feel each new cue. */
    public boolean prompts() {
        Running present = running;
        return present != null && present.open().alerts().contains(Alert.PROMPT);
    }

    /** Lets the wearer feel a prompt, if the device can. */
    public void buzz() {
        Running present = running;
        if (present != null) present.open().alert(Alert.PROMPT);
    }

    /** The same cue again, as when a gesture's recording begins, is no new prompt. */
    private void prompt(Object cue) {
        if (!cue.equals(lastCue) && !cue.equals(Cue.REST)) buzz();
        lastCue = cue;
    }

    public void cue(Cue cue) {
        prompt(cue);
        Running present = running;
        if (present != null) present.open().device().cue(cue);
    }

    public void cueHeld(Cue.Gesture gesture) {
        prompt(gesture);
        Running present = running;
        if (present != null) present.open().device().cueHeld(gesture);
    }

    public void cueTarget(Positions target, Positions tolerance) {
        prompt(target);
        Running present = running;
        if (present != null) present.open().device().cueTarget(target, tolerance);
    }
}
