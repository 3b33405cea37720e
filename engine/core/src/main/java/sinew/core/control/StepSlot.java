package sinew.core.control;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sinew.api.Limb;
import sinew.api.Motion;
import sinew.api.Positions;
import sinew.api.Touch;
import sinew.api.controller.Prediction;
import sinew.api.output.Decision;
import sinew.api.output.Movement;
import sinew.api.output.State;

/** A {@link Step} that is written in place, so that the loop allocates none. */
public final class StepSlot {
    private static final int USUAL_MOST_LABELS = 32;

    private static final int USUAL_MOST_JOINTS = 32;

    private double[] pose = new double[USUAL_MOST_JOINTS];
    private double[] start = new double[USUAL_MOST_JOINTS];
    private Limb limb = Limb.DEFAULT;
    private Touch touch = Touch.NONE;
    private double[] scores = new double[USUAL_MOST_LABELS];
    private long sample;
    private State state = State.UNCALIBRATED;
    private Conditions conditions = Conditions.FREE;
    private Cause cause = Cause.NONE;
    private String label = "";
    private double confidence;
    private String learner = "";
    private String grip = Motion.POWER_GRIP;
    private List<String> labels = List.of();
    private int acted;
    private double speed;
    private double rangesPerSecond;
    private boolean placed;
    private long nanos;

    /** Says when the step is made, and where a physical hand has put the joints since the last one, if it has. */
    public void stamp(long now, @Nullable Joints corrected) {
        nanos = now;
        placed = corrected != null;
        if (corrected != null) start = copy(corrected, start);
    }

    private static double[] copy(Joints joints, double[] reused) {
        double[] out = joints.limb().axes().size() <= reused.length ? reused : new double[Limb.MOST_JOINTS];
        joints.copyTo(out);
        return out;
    }

    /** Writes a step in which no model decided: a hold if there is a cause, and otherwise uncalibrated. */
    public void writeIdle(
            long end, Conditions imposed, Cause why, String learnerId, List<String> known, Joints joints) {
        sample = end;
        state = why == Cause.NONE ? State.UNCALIBRATED : State.HOLD;
        conditions = imposed;
        cause = why;
        label = "";
        confidence = 0;
        learner = learnerId;
        labels = known;
        acted = Prediction.NONE;
        speed = 0;
        rangesPerSecond = 0;
        grip = joints.grip();
        limb = joints.limb();
        touch = joints.touch();
        pose = copy(joints, pose);
    }

    /** Makes the step just written an active one. */
    void activate(Decider decider, int actedOn, double actedSpeed, double actedRangesPerSecond) {
        if (scores.length < labels.size()) scores = new double[2 * labels.size()];
        for (int i = 0; i < labels.size(); i++) scores[i] = decider.score(i);
        state = State.ACTIVE;
        label = decider.labelText();
        confidence = decider.confidence();
        acted = actedOn >= 0 && actedOn < labels.size() ? actedOn : Prediction.NONE;
        speed = Math.max(0, Math.min(1, actedSpeed));
        rangesPerSecond = actedRangesPerSecond;
    }

    /** Empty unless the step is active. */
    public String label() {
        return label;
    }

    public Cause cause() {
        return cause;
    }

    public Step toStep() {
        double[] copied = Arrays.copyOf(scores, state == State.ACTIVE ? labels.size() : 0);
        Positions joints = new Positions(limb, pose);
        // Read once each, since the loop may be overwriting a slot whose reader has been overtaken.
        List<String> known = labels;
        int index = acted;
        return new Step(
                new Decision(
                        sample, state, label, confidence, learner, joints.pose(), grip, labels, copied, acted, speed),
                new Movement(
                        rangesPerSecond > 0 && index >= 0 && index < known.size() ? known.get(index) : "",
                        rangesPerSecond),
                joints,
                touch,
                conditions,
                cause,
                placed ? Optional.of(new Positions(joints.limb(), start)) : Optional.empty(),
                nanos);
    }
}
