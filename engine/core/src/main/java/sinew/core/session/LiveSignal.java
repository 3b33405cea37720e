package sinew.core.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Positions;
import sinew.api.device.Cue;
import sinew.core.acquisition.DeviceSlot;
import sinew.core.loop.ControlLoop;
import sinew.core.signal.Ring;
import sinew.core.thread.Scheduler;

/** The session's signal as a clock: waiting for it, and telling the wearer what to do meanwhile. */
public final class LiveSignal {
    private static final long SHORTEST_NAP_NANOS = TimeUnit.MICROSECONDS.toNanos(200);
    private static final long LONGEST_NAP_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final ControlLoop loop;
    private final Scheduler scheduler;
    private final DeviceSlot device;
    private final Annotations annotations = new Annotations(() -> ring().head());
    private volatile Cue cue = Cue.REST;
    private volatile boolean closed;

    LiveSignal(DeviceSlot device, ControlLoop loop, Scheduler scheduler) {
        this.loop = loop;
        this.scheduler = scheduler;
        this.device = device;
    }

    /** The present device's recent signal, on all its channels. */
    public Ring ring() {
        return device.ring();
    }

    /** True once a replay has reached its end. */
    public boolean ended() {
        return device.ended();
    }

    /** True if the signal comes from a file or a simulation. */
    public boolean isVirtual() {
        return device.speed().isPresent();
    }

    /** True if the signal advances only while somebody waits for it, and then as fast as it can. */
    public boolean isOnDemand() {
        return device.speed().orElse(1) == Double.POSITIVE_INFINITY;
    }

    public Annotations annotations() {
        return annotations;
    }

    /**
     * Asks the wearer for something. A gesture labels the signal until the next cue. A wearer who has been calibrating
     * need not relax before they do it.
     */
    public void cue(Cue next) {
        prompt(next);
        annotations.label(next instanceof Cue.Gesture gesture ? gesture.label() : "");
    }

    /** Lets the wearer relax. The signal has no label, since letting a gesture go is no example of rest. */
    public void release() {
        leadUp(Cue.REST);
    }

    /** Asks for something without labelling the signal. */
    void leadUp(Cue next) {
        annotations.label("");
        prompt(next);
    }

    private void prompt(Cue next) {
        if (next instanceof Cue.Gesture gesture) {
            annotations.cue(gesture.label());
            if (!next.equals(Cue.REST)) loop.tell(state -> state.stillness().asked(gesture.label()));
        } else {
            stopWaiting();
        }
        cue = next;
        device.cue(next);
    }

    /** Asks the wearer to bring every joint to a target. */
    public void cueTarget(Positions target, Positions tolerance) {
        stopWaiting();
        cue = new Cue.Target(target.pose(), tolerance.pose());
        annotations.label("");
        annotations.cue(target, tolerance);
        device.cueTarget(target, tolerance);
    }

    private void stopWaiting() {
        if (!loop.view().still().isEmpty()) loop.tell(state -> state.stillness().stopWaiting());
    }

    /** Asks for a gesture that is recorded from this moment. A simulated wearer skips its reaction and onset. */
    void cueHeld(Cue.Gesture gesture) {
        cue = gesture;
        annotations.label("");
        annotations.cue(gesture.label());
        device.cueHeld(gesture);
    }

    /** What the wearer is being asked to do. */
    public Cue cue() {
        return cue;
    }

    /** Waits for that much signal and its decisions. It returns false if the signal ends first. */
    public boolean await(double seconds) throws InterruptedException {
        if (!(seconds >= 0 && seconds < Integer.MAX_VALUE)) {
            throw new BadInputException("the time must be a number of seconds from 0, not " + Numbers.plain(seconds));
        }
        return advanceTo(ring().head() + Math.round(seconds * ring().signal().rate()), () -> false);
    }

    /** Waits for the next decision, and returns false if the signal ends first. */
    public boolean awaitStep() throws InterruptedException {
        return advanceTo(loop.nextDecision(), () -> false);
    }

    public void awaitEnd() throws InterruptedException {
        if (!device.canEnd()) throw new BadInputException("this device's signal has no end: give a number of seconds");
        advanceTo(Long.MAX_VALUE, () -> false);
    }

    /** Waits until that count of frames has come and been dealt with, unless the signal ends or the caller gives up. */
    boolean advanceTo(long sample, BooleanSupplier giveUp) throws InterruptedException {
        device.demand().add(sample);
        loop.log().wakeProducer();
        try {
            while (ring().head() < sample && !ended() && !giveUp.getAsBoolean()) nap(sample - ring().head());
        } finally {
            device.demand().remove(sample);
        }
        long reached = Math.min(sample, ring().head());
        while (loop.nextDecision() <= reached) nap(0);
        // A running device never lets the followers settle, and hardware never waits for them.
        boolean paused = ended() || isOnDemand();
        while (paused && device.demand().limit() <= reached && !loop.log().settled()) nap(0);
        return reached == sample;
    }

    private void nap(long framesToGo) throws InterruptedException {
        if (closed) throw new CancellationException("the session has ended");
        long expected = (long)
                (1e9 * framesToGo / (ring().signal().rate() * device.speed().orElse(1)));
        scheduler.pause(Math.max(SHORTEST_NAP_NANOS, Math.min(expected, LONGEST_NAP_NANOS)));
        if (Thread.interrupted()) throw new InterruptedException();
    }

    void close() {
        closed = true;
    }
}
