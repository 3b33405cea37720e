package sinew.core.session;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import sinew.core.loop.ControlLoop;
import sinew.core.signal.Ring;

/** The way into the ring, for one device after another. It counts what comes and what is lost. */
final class Intake {
    private static final long SILENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

    private final ControlLoop loop;
    private final LongSupplier clock;
    private volatile Ring ring;
    private volatile long lost;
    private volatile long lastFrameNanos;
    private volatile boolean flowing;
    private boolean linkWasLost;
    private Object writer = this;

    Intake(Ring ring, ControlLoop loop, LongSupplier clock) {
        this.ring = ring;
        this.loop = loop;
        this.clock = clock;
    }

    Ring ring() {
        return ring;
    }

    long lost() {
        return lost;
    }

    /** True if frames have come within the last 150 ms, on a link that is still up. */
    boolean flowing() {
        return flowing && clock.getAsLong() - lastFrameNanos < SILENCE_NANOS;
    }

    /** Lets one writer in. Whatever an earlier one still sends is ignored, so the ring keeps a single writer. */
    synchronized void admit(Object next) {
        writer = next;
    }

    synchronized void frame(Object from, double[] samples) {
        if (from != writer) return;
        long now = clock.getAsLong();
        if (linkWasLost)
            lost += Math.max(
                    0, Math.round((now - lastFrameNanos) * 1e-9 * ring.signal().rate()) - 1);
        linkWasLost = false;
        lastFrameNanos = now;
        flowing = true;
        ring.write(samples, now);
        loop.framesArrived(ring.head());
    }

    synchronized void lose(Object from, long frames) {
        if (from != writer) return;
        ring.markGap();
        // After a reconnect the estimate from time covers these too.
        if (!linkWasLost) lost += Math.max(0, frames);
    }

    /** The stream has stopped. If signal goes on meanwhile, what is missed is estimated when it comes back. */
    synchronized void interrupt(Object from, boolean signalGoesOn) {
        if (from != writer) return;
        ring.markGap();
        linkWasLost |= flowing && signalGoesOn;
        flowing = false;
    }

    /** Writes to this ring from now on. Between two different devices, nothing counts as lost. */
    synchronized void switchTo(Ring next, boolean otherDevice) {
        ring = next;
        if (otherDevice) linkWasLost = false;
    }
}
