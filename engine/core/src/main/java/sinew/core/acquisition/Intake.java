package sinew.core.acquisition;

import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import sinew.core.loop.ControlLoop;
import sinew.core.signal.Ring;

/** The way into the ring, for one device after another. It counts what comes and what is lost. */
final class Intake {

    private final ControlLoop loop;
    private final LongSupplier clock;
    private volatile Ring ring;
    private volatile long lost;
    private volatile long lastFrameNanos;
    private volatile boolean flowing;
    private Lateness lateness;
    private AuxiliaryQueue[] queues;
    private boolean linkWasLost;
    private Object writer = this;

    Intake(Ring ring, ControlLoop loop, LongSupplier clock) {
        this.ring = ring;
        this.loop = loop;
        this.clock = clock;
        lateness = new Lateness(ring.signal().rate());
        queues = queuesOf(ring);
    }

    private static AuxiliaryQueue[] queuesOf(Ring ring) {
        return IntStream.range(0, ring.streams().size())
                .mapToObj(stream -> new AuxiliaryQueue(ring, stream))
                .toArray(AuxiliaryQueue[]::new);
    }

    Ring ring() {
        return ring;
    }

    long lost() {
        return lost;
    }

    /** True if frames have come within the last 150 ms, on a link that is still up. */
    boolean flowing() {
        return flowing && clock.getAsLong() - lastFrameNanos < ControlLoop.STALE_NANOS;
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
        for (AuxiliaryQueue queue : queues) queue.beforeFrame();
        ring.write(samples, now, lateness.frame(now));
        loop.framesArrived(ring.head());
    }

    synchronized void auxiliary(Object from, int stream, double[] values) {
        if (from == writer) queues[stream].add(values);
    }

    synchronized void lose(Object from, long frames) {
        if (from != writer) return;
        ring.markGap();
        lateness.lost(frames);
        for (AuxiliaryQueue queue : queues) queue.pass(Math.max(0, frames));
        // After a reconnect the estimate from time covers these too.
        if (!linkWasLost) lost += Math.max(0, frames);
    }

    /** The stream has stopped. If signal goes on meanwhile, what is missed is estimated when it comes back. */
    synchronized void interrupt(Object from, boolean signalGoesOn) {
        if (from != writer) return;
        ring.markGap();
        linkWasLost |= flowing && signalGoesOn;
        flowing = false;
        lateness.restart();
        for (AuxiliaryQueue queue : queues) queue.stop();
    }

    /** Writes another device's frames to this ring from now on. Between the two, nothing counts as lost. */
    synchronized void switchTo(Ring next) {
        ring = next;
        lateness = new Lateness(next.signal().rate());
        queues = queuesOf(next);
        linkWasLost = false;
    }
}
