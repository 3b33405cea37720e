package sinew.output.abilityhand;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import sinew.api.Pose;
import sinew.api.output.Decision;
import sinew.api.output.Output;
import sinew.api.output.State;
import sinew.serial.Deadline;
import sinew.serial.FirstBytes;
import sinew.serial.Line;

/**
 * Keeps a frame going to the hand: a read-only poll until the wearer is in control and the fingers' position is known,
 * and from then on a position. Whenever the hand may have moved by itself, its position is read again first.
 */
final class HandOutput implements Output {
    /** Leaves time for the reply on a half-duplex line. */
    private static final long SHORTEST_PERIOD = TimeUnit.MILLISECONDS.toNanos(8);

    /** A late frame does not make up for lost time with a long stride. */
    private static final long LONGEST_STRIDE = TimeUnit.MILLISECONDS.toNanos(40);

    private static final long WATCHDOG = TimeUnit.MILLISECONDS.toNanos(300);
    private static final long REOPEN_PERIOD = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long COMPLAINT_PERIOD = TimeUnit.SECONDS.toNanos(1);
    private static final int UNANSWERED_TOLERATED = 25;
    private static final int LAST_REPLY_MILLIS = 30;

    private final Line line;
    private final Requests requests;
    private final boolean resumed;
    private final LongSupplier clock;
    private final ReentrantLock lock = new ReentrantLock();
    private final ReplyDecoder decoder = new ReplyDecoder(this::heard);
    private final FirstBytes firstBytes = new FirstBytes();
    private final byte[] buffer = new byte[4096];
    private final double[] measured = new double[Requests.MOTORS];

    private Grip grip = Grip.POWER;

    /** What the wearer asks for; NaN unless the last decision was active. */
    private double closure = Double.NaN;

    private @Nullable Fingers fingers;
    private boolean inControl;
    private boolean located;
    private boolean unplugged;
    private long unanswered;
    private long lastFrame;
    private long lastComplaint;
    private volatile boolean closed;

    /** An output that is {@code resumed} follows another in the same session, so it holds the hand at once. */
    HandOutput(Line line, Requests requests, boolean resumed, LongSupplier nanoClock) {
        this.line = line;
        this.requests = requests;
        this.resumed = resumed;
        clock = nanoClock;
        inControl = resumed;
        lastFrame = clock.getAsLong() - SHORTEST_PERIOD;
        lastComplaint = lastFrame - COMPLAINT_PERIOD;
    }

    @Override
    public void send(Decision decision) throws IOException {
        lock.lock();
        try {
            grip = grip.orNamed(decision.grip());
            boolean active = decision.state() == State.ACTIVE;
            closure = active ? Fingers.clamp(decision.pose().hand(), 0, 1) : Double.NaN;
            inControl |= active;
            aim();
            idle();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void idle() throws IOException {
        lock.lock();
        try {
            if (!closed) exchange(clock.getAsLong());
        } finally {
            lock.unlock();
        }
    }

    /** A resumed output has no answer: the joints are where the wearer put them, which may be beyond a held cup. */
    @Override
    public Optional<Pose> readBack() {
        lock.lock();
        try {
            if (!located || resumed) return Optional.empty();
            return Optional.of(new Pose(grip.closure(measured), Pose.NEUTRAL.flexion(), Pose.NEUTRAL.rotation()));
        } finally {
            lock.unlock();
        }
    }

    private void exchange(long now) throws IOException {
        long elapsed = now - lastFrame;
        if (elapsed < (unplugged ? REOPEN_PERIOD : SHORTEST_PERIOD)) return;
        lastFrame = now;
        try {
            if (unplugged || unanswered > UNANSWERED_TOLERATED) line.connect();
            unplugged = false;
            receive();
            if (elapsed > WATCHDOG || unanswered > UNANSWERED_TOLERATED) loseTrack();
            transmit(Math.min(elapsed, LONGEST_STRIDE) / 1e9);
        } catch (IOException e) {
            unplugged = true;
            loseTrack();
            if (mayComplain(now)) throw e;
        }
        if (!unplugged && unanswered > UNANSWERED_TOLERATED && mayComplain(now)) {
            throw new IOException(firstBytes.explain(
                    line.name(),
                    "an Ability Hand",
                    "check its power, wiring and baud rate, and that We16, We46 and We47 are set in the maker's app"));
        }
    }

    private void receive() throws IOException {
        int count = line.read(buffer);
        firstBytes.add(buffer, count);
        decoder.accept(buffer, 0, count);
    }

    private void heard(double[] degrees) {
        System.arraycopy(degrees, 0, measured, 0, measured.length);
        located = true;
        unanswered = 0;
        firstBytes.clear();
    }

    private void transmit(double seconds) throws IOException {
        boolean takingOver = fingers == null && inControl && located;
        if (takingOver) {
            fingers = new Fingers(measured, grip);
            aim();
        }
        unanswered++;
        line.write(fingers == null ? requests.poll() : requests.position(fingers.advance(takingOver ? 0 : seconds)));
    }

    private void aim() {
        if (fingers != null && !Double.isNaN(closure)) fingers.aim(grip, closure);
    }

    /** The last decision is forgotten too, as it may be old by the time that the hand is back. */
    private void loseTrack() {
        located = false;
        fingers = null;
        closure = Double.NaN;
    }

    private boolean mayComplain(long now) {
        if (closed || now - lastComplaint < COMPLAINT_PERIOD) return false;
        lastComplaint = now;
        return true;
    }

    /**
     * Neither opens the hand nor tells it to leave control, since either could drop what it holds. One last poll gives a
     * successor the whole of the hand's 300 ms watchdog.
     */
    @Override
    public void close() {
        if (closed) return;
        closed = true;
        // If another thread has the lock, it is sending a frame, or is stuck in a write that closing the line ends.
        if (lock.tryLock()) {
            try {
                pollOnceMore();
            } catch (IOException ignored) {
                // The hand is out of reach, and the port is to be freed all the same.
            } finally {
                lock.unlock();
            }
        }
        line.close();
    }

    /** Waits for the reply, because closing the port discards what has not left yet. */
    private void pollOnceMore() throws IOException {
        if (fingers == null) return;
        receive();
        line.write(requests.poll());
        unanswered = 1;
        for (Deadline deadline = Deadline.in(LAST_REPLY_MILLIS); unanswered > 0 && !deadline.passed(); receive()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }
}
