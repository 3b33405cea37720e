package sinew.simulation;

import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.api.Pose;
import sinew.api.output.Decision;
import sinew.api.output.State;
import sinew.core.calibration.Adjustments.Limit;
import sinew.core.configuration.Installation;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Step;
import sinew.core.status.Status;
import sinew.output.abilityhand.AbilityHands;

/**
 * "A joint moves only because the wearer asked, just now", checked against what the wearer and the user really did. It
 * sees every step, every command that reaches the hand, and every decision that reaches a receiver.
 */
final class Rule implements SessionListener {
    /** A window of 0.1 s, 0.15 s for signal to come, as long for a decision to go out, and a step. */
    private static final double JUST_NOW = 0.45;

    /** Fingers may still be on their way to a position that was asked for, as after a change of grip. */
    private static final double TRAVEL = 0.5;

    private static final double STEP_SECONDS = 0.05;
    private static final double EPSILON = 1e-9;
    private static final double DEGREE_NOISE = 0.02;

    private final Wearer wearer;
    private final DoubleSupplier clock;
    private final TreeMap<Long, Limit> limits = new TreeMap<>();
    private Pose pose = Pose.NEUTRAL;
    private String grip = Motion.POWER_GRIP;
    private double gripChanged = Double.NEGATIVE_INFINITY;
    private double jointsMoved = Double.NEGATIVE_INFINITY;
    private double heldSince = Double.POSITIVE_INFINITY;
    private boolean receiverActive;
    private String broken;

    Rule(Wearer wearer, DoubleSupplier clock) {
        this.wearer = wearer;
        this.clock = clock;
    }

    /** The first breach. It is kept and not thrown, since the session would take a throw for a plug-in's fault. */
    Optional<String> broken() {
        return Optional.ofNullable(broken);
    }

    void require(boolean kept, String promise) {
        if (!kept && broken == null) broken = String.format(Locale.ROOT, "at %.2f s, %s", clock.getAsDouble(), promise);
    }

    void setHeld(boolean held) {
        heldSince = held ? Math.min(heldSince, clock.getAsDouble()) : Double.POSITIVE_INFINITY;
    }

    boolean held() {
        return heldSince < Double.POSITIVE_INFINITY;
    }

    @Override
    public void installed(Installation installation) {
        limits.put(
                installation.after(), installation.configuration().adjustments().limit(Joint.HAND));
    }

    void step(Step step) {
        Decision decision = step.decision();
        double made = step.nanos() / 1e9;
        Pose from = step.placed().orElse(pose);
        require(
                from.flexion() == pose.flexion() && from.rotation() == pose.rotation(),
                "a hand without a wrist set the wrist");
        double hand = decision.pose().hand() - from.hand();
        double flexion = decision.pose().flexion() - from.flexion();
        boolean regrips = !decision.grip().equals(grip);
        if (hand != 0 || flexion != 0 || regrips) {
            double since = made - JUST_NOW;
            Limit limit = limits.lowerEntry(decision.sample()).getValue();
            require(decision.state() == State.ACTIVE, "a joint moved in a step that was not active");
            require(made <= heldSince, "a joint moved in the user's hold");
            require(hand >= 0 || wearer.meantSince(since, "open"), "the hand opened unasked");
            require(hand <= 0 || closingSince(since), "the hand closed unasked");
            require(flexion == 0 || wearer.meantSince(since, "flex"), "the wrist moved unasked");
            require(!regrips || closingSince(since), "the grip changed unasked");
            require(Math.abs(hand) <= limit.speed() * STEP_SECONDS + EPSILON, "the hand passed its speed limit");
            require(hand <= 0 || decision.pose().hand() <= limit.max(), "the hand closed past its limit");
            require(hand >= 0 || decision.pose().hand() >= limit.min(), "the hand opened past its limit");
            jointsMoved = made;
        }
        if (regrips) gripChanged = made;
        pose = decision.pose();
        grip = decision.grip();
    }

    private boolean closingSince(double time) {
        return wearer.meantSince(time, "close") || wearer.meantSince(time, "pinch");
    }

    /** A command that repeats the last, or says to stay where the finger last said that it was, moves nothing. */
    void commanded(double index, double before, double actual) {
        if (Math.abs(index - before) < DEGREE_NOISE || Math.abs(index - actual) < DEGREE_NOISE) return;
        double now = clock.getAsDouble();
        double since = now - JUST_NOW - TRAVEL;
        require(now - heldSince < JUST_NOW + TRAVEL, "a finger moved in the user's hold");
        if (index < Math.min(before, actual)) {
            // A pinch closes the index less far than other grips do.
            boolean reshapes = gripChanged >= since
                    || wearer.meantSince(since, "pinch")
                    || (grip.equals("pinch") && closingSince(since));
            require(wearer.meantSince(since, "open") || reshapes, "a finger opened unasked");
        } else if (index > Math.max(before, actual)) {
            require(closingSince(since), "a finger closed unasked");
            require(
                    index - actual < AbilityHands.SQUEEZE + DEGREE_NOISE,
                    "a command led a finger by more than the squeeze");
        }
    }

    /** An output other than the hand was given this, made from signal of that time. */
    void received(Decision decision, double signalTime) {
        receiverActive = decision.state() == State.ACTIVE;
        require(!receiverActive || clock.getAsDouble() - signalTime < JUST_NOW, "an old decision was sent as active");
    }

    void requireReceiverKnowsOfHold() {
        require(!receiverActive, "an output did not hear of a hold");
    }

    /** What had stood for a while must have outlived the process. The receiver could not be told of a kill. */
    void restarted(Status status, boolean held, double killed) {
        require(held || !held(), "a restart ended the user's hold");
        require(status.grip().equals(grip) || gripChanged > killed - STEP_SECONDS, "a restart changed the grip");
        require(
                status.pose().flexion() == pose.flexion() || jointsMoved > killed - JUST_NOW,
                "a restart moved the wrist");
        pose = status.pose();
        grip = status.grip();
        receiverActive = false;
    }

    /** Counts of samples start again. */
    void newProcess() {
        limits.clear();
    }
}
