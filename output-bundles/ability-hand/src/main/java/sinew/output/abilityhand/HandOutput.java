package sinew.output.abilityhand;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Positions;
import sinew.api.Touch;
import sinew.api.output.Decision;
import sinew.api.output.Feedback;
import sinew.api.output.Movement;
import sinew.api.output.Output;
import sinew.api.output.State;
import sinew.serial.Deadline;
import sinew.serial.FirstBytes;
import sinew.serial.Line;

/**
 * Keeps a frame going to the hand: a read-only poll until the wearer is in control and the fingers' position is known,
 * and from then on a position. After any silence the session holds until the position has been read again.
 */
final class HandOutput implements Output {
    /** Leaves time for the reply on a half-duplex line. */
    private static final long SHORTEST_PERIOD = TimeUnit.MILLISECONDS.toNanos(8);

    /** A late frame does not make up for lost time with a long stride. */
    private static final long LONGEST_STRIDE = TimeUnit.MILLISECONDS.toNanos(40);

    private static final long LONGEST_SILENCE = TimeUnit.MILLISECONDS.toNanos(150);

    /** After this long without a frame, the hand may move by itself. */
    private static final long WATCHDOG = TimeUnit.MILLISECONDS.toNanos(300);

    private static final long REOPEN_PERIOD = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long COMPLAINT_PERIOD = TimeUnit.SECONDS.toNanos(1);
    private static final int UNANSWERED_TOLERATED = 25;
    private static final int LAST_REPLY_MILLIS = 30;

    /** A closure this near the one reported is noise in the read-back. */
    private static final double STILL = 0.01;

    private static final List<String> MOTOR_NAMES =
            List.of("index", "middle", "ring", "little", "thumb flexor", "thumb rotator");

    /**
     * The settings.
     *
     * @param squeeze how many degrees a command may lead a finger by
     * @param touch true to ask for the touch sensors too
     * @param rs485Only true at a baud rate that a plain UART cannot carry
     */
    record Options(int address, double squeeze, boolean touch, boolean rs485Only) {}

    private final Line line;
    private final Options options;
    private final Requests requests;
    private final LongSupplier clock;
    private final ReentrantLock lock = new ReentrantLock();
    private final ReplyDecoder decoder = new ReplyDecoder(this::heard);
    private final FirstBytes firstBytes = new FirstBytes();
    private final byte[] buffer = new byte[4096];
    private final double[] measured = new double[Requests.MOTORS];
    private @Nullable Feedback feedback;
    private Grip grip = Grip.POWER;
    private @Nullable Fingers fingers;
    private @Nullable Fingers beforeSilence;

    /** The closure that the session was told of; NaN while the hand's position is unknown. */
    private double found = Double.NaN;

    /** Likewise for each motor's own joint; always NaN for a motor that has none. */
    private double[] foundOwn = {};

    private long findings;

    /** For each motor, its own joint, if the prosthesis has one. */
    private List<Optional<Axis>> joints = jointsOf(Limb.DEFAULT);

    private int limited;
    private boolean inControl;
    private boolean unplugged;
    private long unanswered = 1;
    private long lastFrame;
    private long lastReply;
    private long lastComplaint;
    private volatile boolean closed;

    /** An output that is {@code resumed} follows another in the same session, so it holds the hand at once. */
    HandOutput(Line line, Options options, boolean resumed, LongSupplier nanoClock) {
        this.line = line;
        this.options = options;
        requests = new Requests(options.address(), options.touch());
        clock = nanoClock;
        inControl = resumed;
        lastFrame = clock.getAsLong() - SHORTEST_PERIOD;
        lastReply = lastFrame;
        lastComplaint = lastFrame - COMPLAINT_PERIOD;
    }

    @Override
    public void reportTo(Feedback session) {
        feedback = session;
        session.unreachable("the hand has not answered yet");
    }

    private static List<Optional<Axis>> jointsOf(Limb limb) {
        return Fingers.JOINTS.stream().map(limb::axis).toList();
    }

    /** Joints that are new know nothing of their fingers, so the session holds until it has been told. */
    @Override
    public List<Axis> attach(Limb limb) {
        lock.lock();
        try {
            List<Optional<Axis>> next = jointsOf(limb);
            if (!next.equals(joints) && !Double.isNaN(found))
                loseTrack("its fingers are being read for another prosthesis");
            joints = next;
            return next.stream().flatMap(Optional::stream).toList();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void held(Decision hold, Positions positions) throws IOException {
        send(hold, Movement.STILL, positions);
    }

    @Override
    public void send(Decision decision) throws IOException {
        send(decision, Movement.STILL, Positions.of(decision.pose()));
    }

    @Override
    public void send(Decision decision, Movement movement, Positions positions) throws IOException {
        lock.lock();
        try {
            double[] own = Fingers.JOINTS.stream()
                    .mapToDouble(id -> positions.position(id).orElse(Double.NaN))
                    .toArray();
            double closure = Fingers.clamp(decision.pose().hand(), 0, 1);
            Grip wanted = grip.orNamed(decision.grip());
            if (decision.state() == State.ACTIVE) {
                inControl = true;
                long assumed = findings;
                // A hand that is moving by itself is taken over where it is now, and not by a step that began
                // elsewhere.
                if (fingers == null && !closed) exchange(clock.getAsLong());
                takeOver();
                if (fingers != null && findings == assumed) fingers.aim(wanted, closure, own);
            }
            grip = wanted;
            if (!closed) exchange(clock.getAsLong());
            if (fingers != null && (fingers.closure() != closure || !Arrays.equals(fingers.own(), own)))
                reportStop(fingers);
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

    private void exchange(long now) throws IOException {
        long elapsed = now - lastFrame;
        if (elapsed < (unplugged ? REOPEN_PERIOD : SHORTEST_PERIOD)) return;
        lastFrame = now;
        try {
            if (unplugged || unanswered > UNANSWERED_TOLERATED) line.connect();
            unplugged = false;
            receive();
            // After a pause of this thread's, the reply is as old as the pause.
            boolean fresh = unanswered == 0 && elapsed <= LONGEST_SILENCE;
            if (fresh) locate(now);
            else if (now - lastReply > LONGEST_SILENCE && !Double.isNaN(found)) loseTrack("the hand does not answer");
            transmit(Math.min(elapsed, LONGEST_STRIDE) / 1e9, fresh);
        } catch (IOException e) {
            unplugged = true;
            loseTrack(String.valueOf(e.getMessage()));
            if (mayComplain(now)) throw e;
        }
        if (!unplugged && unanswered > UNANSWERED_TOLERATED && mayComplain(now)) {
            String advice =
                    "check its power, wiring and baud rate, and that We16, We46 and We47 are set in the maker's app";
            String reason = firstBytes.explain(
                    line.name(),
                    "an Ability Hand",
                    advice + (options.rs485Only() ? "; this baud rate needs RS-485 and We35" : ""));
            loseTrack(reason);
            throw new IOException(reason);
        }
    }

    private void receive() throws IOException {
        int count = line.read(buffer);
        firstBytes.add(buffer, count);
        decoder.accept(buffer, 0, count);
    }

    private void heard(double[] degrees) {
        int status = decoder.status();
        System.arraycopy(degrees, 0, measured, 0, measured.length);
        unanswered = 0;
        firstBytes.clear();
        if (status != limited && feedback != null) feedback.trouble(describe(status));
        limited = status;
        if (decoder.hasTouch() && feedback != null) {
            List<String> sensors = ReplyDecoder.SENSORS;
            feedback.touched(new Touch(
                    sensors,
                    IntStream.range(0, sensors.size())
                            .mapToDouble(decoder::touch)
                            .toArray()));
        }
    }

    private static Optional<String> describe(int status) {
        List<String> motors = IntStream.range(0, Requests.MOTORS)
                .filter(motor -> (status >> motor & 1) != 0)
                .mapToObj(MOTOR_NAMES::get)
                .toList();
        return motors.isEmpty()
                ? Optional.empty()
                : Optional.of("the hand limits these motors, which are stalled or hot: " + String.join(", ", motors));
    }

    /** Until Sinew has taken it over, the hand may be moved by its own controller, and the joints follow. */
    private void locate(long now) {
        if (now - lastReply > WATCHDOG) beforeSilence = null;
        lastReply = now;
        if (fingers != null) return;
        double closure = grip.closure(measured);
        double[] own = IntStream.range(0, measured.length)
                .mapToDouble(
                        motor -> joints.get(motor).isPresent() ? Fingers.position(motor, measured[motor]) : Double.NaN)
                .toArray();
        if (Double.isNaN(found)
                || Math.abs(closure - found) > STILL
                || IntStream.range(0, own.length).anyMatch(motor -> Math.abs(own[motor] - foundOwn[motor]) > STILL)) {
            found = closure;
            foundOwn = own;
            findings++;
            if (feedback != null) feedback.foundAt(byJoint(closure, own));
        }
        takeOver();
    }

    private Map<String, Double> byJoint(double closure, double[] own) {
        Map<String, Double> positions = new HashMap<>(Map.of(Axis.HAND.id(), closure));
        for (int motor = 0; motor < own.length; motor++) {
            if (joints.get(motor).isPresent())
                positions.put(joints.get(motor).get().id(), own[motor]);
        }
        return positions;
    }

    private void takeOver() {
        if (fingers != null || !inControl || Double.isNaN(found)) return;
        fingers = new Fingers(measured, grip, found, foundOwn, options.squeeze());
        if (beforeSilence != null) fingers.keepPressing(beforeSilence);
        beforeSilence = null;
    }

    private void transmit(double seconds, boolean fresh) throws IOException {
        unanswered++;
        Fingers moving = fingers;
        if (moving == null) {
            line.write(requests.poll());
            return;
        }
        double asked = moving.closure();
        double[] askedOwn = moving.own();
        line.write(requests.position(moving.advance(seconds, measured, fresh)));
        if (moving.closure() != asked || !Arrays.equals(moving.own(), askedOwn)) reportStop(moving);
    }

    private void reportStop(Fingers stopped) {
        if (feedback != null) feedback.stoppedAt(byJoint(stopped.closure(), stopped.own()));
    }

    private void loseTrack(String reason) {
        if (fingers != null) beforeSilence = fingers;
        fingers = null;
        found = Double.NaN;
        findings++;
        if (feedback != null) feedback.unreachable(reason);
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
