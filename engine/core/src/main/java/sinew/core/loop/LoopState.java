package sinew.core.loop;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.control.Pipeline;
import sinew.core.control.StepSlot;
import sinew.core.pipeline.Schedule;
import sinew.core.plugin.Plugin;
import sinew.core.signal.Ring;

/** What the loop works with. Only the loop's thread touches it; others reach it through {@link ControlLoop#call}. */
public final class LoopState {
    private static final double STALE_SECONDS = 0.15;
    private static final long LONGEST_LATENCY_MICROS = TimeUnit.MINUTES.toMicros(1);

    /** Why steps are holds. */
    public record Hold(Cause cause, String reason) {}

    /** From the arrival of a window's last sample to its decision. */
    public record Latency(long p50, long p99, long max) {}

    private final Joints joints = new Joints();
    private final Histogram latencyMicros = new Histogram(LONGEST_LATENCY_MICROS, 2);
    private Ring ring;
    private int[] channels = {};
    private Schedule schedule = new Schedule(Integer.MAX_VALUE, 1);
    private String learner = "";
    private List<String> labels = List.of();
    private @Nullable Pipeline pipeline;
    private Hold outage = new Hold(Cause.ABSENT, "starting");
    private @Nullable Hold electrodes;
    private boolean userHold;
    private boolean still;
    private long decided;
    private Cause lastCause = Cause.NONE;

    LoopState(Ring ring) {
        this.ring = ring;
    }

    /** Puts a pipeline in force for every step after {@link #decided}, reading those channels of that ring. */
    public void install(Pipeline next, Ring source, int[] selected) {
        if (source != ring) decided = ring.head();
        ring = source;
        channels = selected.clone();
        pipeline = next;
        schedule = next.stages().schedule();
        learner = next.stages().spec().learner().id();
        labels = next.labels();
        if (lastCause == Cause.DOUBT) lastCause = Cause.NONE;
    }

    /** Lets go of the pipeline. Steps go on as holds until another is installed. */
    public void suspend(Cause cause, String reason) {
        pipeline = null;
        outage = new Hold(cause, reason);
    }

    /** Suspends the pipeline if one of its bundles has stopped. */
    public void dropWithdrawn() {
        Plugin gone = pipeline == null ? null : pipeline.withdrawn();
        if (gone != null) suspend(Cause.ABSENT, gone.absence());
    }

    /** Why there is no pipeline, if there is none. */
    public Optional<Hold> outage() {
        return pipeline == null ? Optional.of(outage) : Optional.empty();
    }

    /** What will make the next step a hold, or did so to the last, apart from the state of the link. */
    public Optional<Hold> hold() {
        if (pipeline == null) return Optional.of(outage);
        if (userHold) return Optional.of(new Hold(Cause.USER, "held by the user until 'resume'"));
        if (electrodes != null) return Optional.of(electrodes);
        Optional<String> reason = switch (lastCause) {
            case GAP -> Optional.of("the window has a gap or a non-finite sample (NaN) in it");
            case STALE -> Optional.of("the signal is stale: decisions are catching up");
            case DOUBT -> pipeline.decider().flatMap(decider -> decider.doubt());
            default -> Optional.empty();
        };
        return reason.map(text -> new Hold(lastCause, text));
    }

    public boolean userHold() {
        return userHold;
    }

    public void setUserHold(boolean held) {
        userHold = held;
    }

    /** Keeps the joints still while a gesture is recorded. */
    public void setStill(boolean recording) {
        still = recording;
    }

    public void setElectrodeHold(Optional<String> reason) {
        electrodes = reason.map(text -> new Hold(Cause.ELECTRODES, text)).orElse(null);
    }

    public Joints joints() {
        return joints;
    }

    /** The count of frames at the latest decision. */
    public long decided() {
        return decided;
    }

    public Latency latency() {
        return new Latency(
                latencyMicros.getValueAtPercentile(50),
                latencyMicros.getValueAtPercentile(99),
                latencyMicros.getMaxValue());
    }

    Ring ring() {
        return ring;
    }

    int[] channels() {
        return channels;
    }

    @Nullable
    Pipeline pipeline() {
        return pipeline;
    }

    long nextDecision() {
        return schedule.decisionAfter(decided);
    }

    Conditions conditions(long end) {
        if (pipeline == null) return Conditions.of(outage.cause(), still, false);
        return Conditions.of(imposedHold(end), still, pipeline.adaptationOverdue());
    }

    private Cause imposedHold(long end) {
        if (userHold) return Cause.USER;
        if (electrodes != null) return Cause.ELECTRODES;
        return ring.head() - end > ring.signal().frames(STALE_SECONDS) ? Cause.STALE : Cause.NONE;
    }

    /** Writes down the step that ends there: the pipeline's, or a hold if that has just been lost. */
    void complete(long end, Conditions conditions, long nowNanos, StepSlot slot) {
        if (pipeline == null) {
            slot.writeIdle(end, conditions(end), outage.cause(), learner, labels, joints);
        } else {
            pipeline.commit(end, conditions, joints, slot);
        }
        long micros = TimeUnit.NANOSECONDS.toMicros(nowNanos - ring.arrivalNanos(end - 1));
        latencyMicros.recordValue(Math.max(0, Math.min(micros, LONGEST_LATENCY_MICROS)));
        lastCause = slot.cause();
        decided = end;
    }
}
