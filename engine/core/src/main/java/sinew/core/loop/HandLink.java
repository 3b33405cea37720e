package sinew.core.loop;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import sinew.api.Touch;
import sinew.core.control.Cause;
import sinew.core.control.Joints;

/**
 * What an output has last said of its physical hand. The output's thread writes it, and the loop takes it from here
 * between two steps, so only the loop ever changes the joints.
 */
public final class HandLink {
    private static final long ANY_STEP = -1;
    private static final long NOT_IN_A_CALL = Long.MIN_VALUE;
    private static final long BLOCKED_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    private static final Hold BLOCKED = new Hold(Cause.OUTPUT, "the hand's output is blocked");
    private static final Report IN_PLACE = new Report(null, null, ANY_STEP);

    private record Measured(String joint, double position) {}

    /** The positions count only if the latest step is still the one at {@code after}. */
    private record Report(@Nullable Hold hold, @Nullable List<Measured> positions, long after) {}

    private final AtomicReference<Report> report = new AtomicReference<>(IN_PLACE);
    private volatile Touch touch = Touch.NONE;
    private volatile long placedAfter = ANY_STEP;
    private volatile long callBegan = NOT_IN_A_CALL;

    /** An output that is blocked cannot say so, so the loop times its calls. */
    public void callBegins(long nanos) {
        callBegan = nanos;
    }

    public void callEnds() {
        callBegan = NOT_IN_A_CALL;
    }

    public void touched(Touch next) {
        touch = next;
    }

    Touch touch() {
        return touch;
    }

    public void unreachable(String reason) {
        touch = Touch.NONE;
        report.set(new Report(new Hold(Cause.OUTPUT, reason), null, ANY_STEP));
    }

    public void found(Map<String, Double> positions) {
        report.set(new Report(null, measured(positions), ANY_STEP));
    }

    /** The hand fell short of the step at that sample. */
    public void stopped(Map<String, Double> positions, long sample) {
        Report next = new Report(null, measured(positions), sample);
        report.updateAndGet(last -> inPlace(last) ? next : last);
    }

    private Report latest() {
        return Objects.requireNonNull(report.get());
    }

    private static List<Measured> measured(Map<String, Double> positions) {
        return positions.entrySet().stream()
                .map(one -> new Measured(one.getKey(), one.getValue()))
                .toList();
    }

    /** True if the step at that sample started from where the hand is, and so may be carried out. */
    public boolean admits(long sample) {
        return inPlace(latest()) && sample > placedAfter;
    }

    private static boolean inPlace(Report report) {
        return report.hold() == null && (report.positions() == null || report.after() != ANY_STEP);
    }

    public @Nullable Hold hold() {
        return latest().hold();
    }

    /** Likewise, but a call that has not returned by now counts too. */
    @Nullable
    Hold hold(long now) {
        long began = callBegan;
        Hold reported = hold();
        return reported == null && began != NOT_IN_A_CALL && now - began > BLOCKED_NANOS ? BLOCKED : reported;
    }

    /** Sets the joints that the hand has reported since the last call, and says whether there were any. */
    boolean correct(Joints joints, long decided) {
        Report last = latest();
        List<Measured> positions = last.positions();
        if (positions == null) return false;
        if (last.after() == ANY_STEP) placedAfter = decided;
        if (!report.compareAndSet(last, IN_PLACE) || (last.after() != ANY_STEP && last.after() != decided))
            return false;
        for (int i = 0; i < positions.size(); i++)
            joints.place(positions.get(i).joint(), positions.get(i).position());
        return true;
    }
}
