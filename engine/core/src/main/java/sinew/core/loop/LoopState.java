package sinew.core.loop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sinew.api.Touch;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.control.Pipeline;
import sinew.core.control.StepSlot;
import sinew.core.pipeline.Schedule;
import sinew.core.plugin.Plugin;
import sinew.core.signal.Ring;

/** What the loop works with. Other threads are given it only inside {@link ControlLoop#call}. */
public final class LoopState {
    private final Joints joints = new Joints();
    private final Stillness stillness = new Stillness();
    private final Holds holds;
    private Ring ring;
    private int[] channels = {};
    private Schedule schedule = new Schedule(Integer.MAX_VALUE, 1);
    private String learner = "";
    private List<String> labels = List.of();
    private @Nullable Pipeline pipeline;
    private Hold outage = new Hold(Cause.ABSENT, "starting");
    private long decided;
    private boolean placed;
    private Cause lastCause = Cause.NONE;
    private String lastReason = "";

    LoopState(Ring ring, Holds holds) {
        this.ring = ring;
        this.holds = holds;
    }

    /** Puts a pipeline in force for every step after {@link #decided}, reading those channels of that ring. */
    public void install(Pipeline next, Ring source, int[] selected) {
        if (source != ring) decided = ring.head();
        ring = source;
        channels = selected.clone();
        pipeline = next;
        joints.attach(next.stages().spec().prosthesis());
        schedule = next.stages().schedule();
        learner = next.stages().spec().learner().id();
        labels = next.labels();
        stillness.useRestLabels(
                labels.stream().filter(next.adjustments()::isRest).toList());
        if (lastCause == Cause.DOUBT) lastReason = "";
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

    /** True if that pipeline makes the decisions. */
    public boolean runs(Pipeline that) {
        return pipeline == that;
    }

    public Joints joints() {
        return joints;
    }

    public Stillness stillness() {
        return stillness;
    }

    /** The count of frames at the latest decision. */
    public long decided() {
        return decided;
    }

    /** Why there is no pipeline, if there is none. */
    @Nullable
    Hold outage() {
        return pipeline == null ? outage : null;
    }

    Cause lastCause() {
        return lastCause;
    }

    /** Why the last step was a hold, if that was the signal's or the model's doing. */
    String lastReason() {
        return lastReason;
    }

    String learner() {
        return learner;
    }

    List<String> labels() {
        return labels;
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

    /** Takes over what the physical hands have said of their positions, and what they feel. */
    void correctJoints() {
        Touch touch = Touch.NONE;
        for (HandLink hand : holds.hands()) {
            placed |= hand.correct(joints, decided);
            if (touch.sensors().isEmpty()) touch = hand.touch();
        }
        joints.feel(touch);
    }

    /** What the world imposes on the next step, whose signal may be too old to act on. */
    Conditions conditions(boolean stale) {
        if (pipeline == null) return Conditions.of(outage.cause(), stillness.still(), false);
        Hold imposed = holds.first();
        Cause hold = imposed != null ? imposed.cause() : stale ? Cause.STALE : Cause.NONE;
        return Conditions.of(hold, stillness.still(), pipeline.adaptationOverdue());
    }

    /** Writes down the step that ends there: the pipeline's, or a hold if that has just been lost. */
    void complete(long end, Conditions conditions, long nanos, StepSlot slot) {
        slot.stamp(nanos, placed ? joints : null);
        placed = false;
        if (pipeline == null) {
            slot.writeIdle(end, conditions(false), outage.cause(), learner, labels, joints);
        } else {
            pipeline.commit(end, conditions, joints, slot);
            stillness.observe(slot.label(), pipeline.stages().setup().stepSeconds());
        }
        lastCause = slot.cause();
        lastReason = pipeline == null ? "" : pipeline.holdReason();
        decided = end;
    }
}
