package sinew.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Motion;
import sinew.api.output.Decision;
import sinew.api.output.State;
import sinew.core.calibration.Adjustments.Limit;
import sinew.core.configuration.Configuration;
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

    /** Of a joint that the prosthesis lacks, and that may have moved too late to be stored. */
    private static final Double UNKNOWN = Double.NaN;

    /** The gesture that the user maps to one motion after another. */
    static final String MAPPED = "flex";

    /** The joints of the Ability Hand. */
    private static final List<String> MEASURED =
            List.of("hand", "index", "middle", "ring", "little", "thumb", "opposition");

    private final Wearer wearer;
    private final DoubleSupplier clock;
    private final TreeMap<Long, Installation> installations = new TreeMap<>();

    /** Where each joint was last seen, also while another prosthesis is in use. */
    private final Map<String, Double> seen = new HashMap<>();

    /** When the wearer's gesture was last mapped to straightening or to bending the index finger alone. */
    private final double[] indexMapped = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};

    private Limb limb = Limb.DEFAULT;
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
        installations.put(installation.after(), installation);
        noteMapping(installation.configuration(), clock.getAsDouble());
    }

    void step(Step step) {
        Decision decision = step.decision();
        double made = step.nanos() / 1e9;
        Installation installation = installations.lowerEntry(decision.sample()).getValue();
        Configuration inForce = installation.configuration();
        // The hand may have said where a finger is while the prosthesis did not have it.
        installation.joints().byId().forEach((joint, position) -> {
            if (MEASURED.contains(joint) && limb.axis(joint).isEmpty()) seen.put(joint, position);
            seen.replace(joint, UNKNOWN, position);
        });
        limb = step.joints().limb();
        boolean regrips = !decision.grip().equals(grip);
        boolean moved = regrips;
        for (Axis joint : step.joints().limb().axes()) moved |= moved(joint, step, inForce);
        if (moved) {
            require(decision.state() == State.ACTIVE, "a joint moved in a step that was not active");
            require(made <= heldSince, "a joint moved in the user's hold");
            require(!regrips || closingSince(made - JUST_NOW), "the grip changed unasked");
            jointsMoved = made;
        }
        if (regrips) gripChanged = made;
        grip = decision.grip();
        noteMapping(inForce, made);
    }

    private void noteMapping(Configuration inForce, double time) {
        int direction = List.of("straighten-index", "bend-index")
                .indexOf(inForce.adjustments().meaning(MAPPED));
        if (direction >= 0) indexMapped[direction] = time;
    }

    private boolean moved(Axis joint, Step step, Configuration inForce) {
        double before = seen.getOrDefault(joint.id(), joint.neutral());
        double from = step.placed().map(placed -> placed.position(joint)).orElse(before);
        double to = step.joints().position(joint);
        seen.put(joint.id(), to);
        require(from == before || MEASURED.contains(joint.id()), "a hand that has no " + joint.id() + " set it");
        if (to == from) return false;
        Limit limit = inForce.adjustments().limit(joint);
        require(asked(joint, to - from, step, inForce), joint.id() + (to > from ? " rose" : " fell") + " unasked");
        require(Math.abs(to - from) <= limit.speed() * STEP_SECONDS + EPSILON, joint.id() + " passed its speed limit");
        require(to > from ? to <= limit.max() : to >= limit.min(), joint.id() + " passed its limit");
        return true;
    }

    private boolean asked(Axis joint, double change, Step step, Configuration inForce) {
        double since = step.nanos() / 1e9 - JUST_NOW;
        String motion = change > 0 ? joint.towards1() : joint.towards0();
        if (inForce.adjustments().meaning(MAPPED).equals(motion) && wearer.meantSince(since, MAPPED)) return true;
        if (!MEASURED.contains(joint.id())) return false;
        // On its way into a grip, a finger may also straighten.
        return (change < 0 && wearer.meantSince(since, "open"))
                || ((change > 0 || joint.further()) && closingSince(since));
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
                    || (grip.equals("pinch") && closingSince(since))
                    || (indexMapped[0] >= since && wearer.meantSince(since, MAPPED));
            require(wearer.meantSince(since, "open") || reshapes, "a finger opened unasked");
        } else if (index > Math.max(before, actual)) {
            require(
                    closingSince(since) || (indexMapped[1] >= since && wearer.meantSince(since, MAPPED)),
                    "a finger closed unasked");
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
        status.joints()
                .byId()
                .forEach((joint, position) -> require(
                        position.equals(seen.getOrDefault(joint, position))
                                || UNKNOWN.equals(seen.get(joint))
                                || MEASURED.contains(joint)
                                || jointsMoved > killed - JUST_NOW,
                        "a restart moved " + joint));
        seen.keySet().removeAll(MEASURED);
        if (jointsMoved > killed - JUST_NOW) seen.replaceAll((joint, position) -> UNKNOWN);
        limb = status.joints().limb();
        seen.putAll(status.joints().byId());
        grip = status.grip();
        receiverActive = false;
    }

    /** Counts of samples start again. */
    void newProcess() {
        installations.clear();
    }
}
