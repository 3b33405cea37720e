package sinew.core.loop;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.core.control.Cause;
import sinew.core.control.Joints;

/**
 * What an output has last said of its physical hand. The output's thread writes it, and the loop takes it from here
 * between two steps, so only the loop ever changes the joints.
 */
public final class HandLink {
    private static final long ANY_STEP = -1;
    private static final Report IN_PLACE = new Report(null, null, ANY_STEP);

    /** Positions that are NaN are not measured. They count only if the latest step is still the one at {@code after}. */
    private record Report(@Nullable Hold hold, @Nullable Pose positions, long after) {}

    private final AtomicReference<Report> report = new AtomicReference<>(IN_PLACE);
    private volatile long placedAfter = ANY_STEP;

    public void unreachable(String reason) {
        report.set(new Report(new Hold(Cause.OUTPUT, reason), null, ANY_STEP));
    }

    public void found(Map<Joint, Double> positions) {
        report.set(new Report(null, pose(positions), ANY_STEP));
    }

    /** The hand fell short of the step at that sample. */
    public void stopped(Joint joint, double position, long sample) {
        Report next = new Report(null, pose(Map.of(joint, position)), sample);
        report.updateAndGet(last -> inPlace(last) ? next : last);
    }

    private Report latest() {
        return Objects.requireNonNull(report.get());
    }

    private static Pose pose(Map<Joint, Double> positions) {
        return new Pose(
                positions.getOrDefault(Joint.HAND, Double.NaN),
                positions.getOrDefault(Joint.FLEXION, Double.NaN),
                positions.getOrDefault(Joint.ROTATION, Double.NaN));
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

    /** Sets the joints that the hand has reported since the last call, and says whether there were any. */
    boolean correct(Joints joints, long decided) {
        Report last = latest();
        Pose positions = last.positions();
        if (positions == null) return false;
        if (last.after() == ANY_STEP) placedAfter = decided;
        if (!report.compareAndSet(last, IN_PLACE) || (last.after() != ANY_STEP && last.after() != decided))
            return false;
        joints.place(positions, joints.grip());
        return true;
    }
}
