package sinew.core.control;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sinew.api.Limb;
import sinew.api.controller.Controller;
import sinew.api.controller.Prediction;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Adjustments.Limit;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Finite;
import sinew.core.signal.Ring;

/**
 * One run of the stages, from the ring to the joints. A step has two halves: {@link #decide} calls plug-ins and changes
 * nothing outside this object, so that it can be abandoned; {@link #commit} calls none, and moves the joints.
 */
public final class Pipeline {
    /** As many numbers as {@link Controller#saveMemory} promises. */
    private static final int MEMORY_SIZE = 256;

    private final Stages stages;
    private final Plugin[] plugins;
    private final Adjustments adjustments;
    private final FrontEnd frontEnd;
    private final @Nullable Decider decider;
    private final String learnerName;
    private final String controllerName;
    private final JointTargets targets = new JointTargets();
    private final Limb limb;
    private final Limit[] limits;
    private final Speedometer speedometer;
    private Controller controller;
    private DoubleBuffer memory = DoubleBuffer.allocate(MEMORY_SIZE);
    private @Nullable SignalScreen screen;
    private long position;
    private Cause cause = Cause.NONE;
    private boolean moving;
    private String missing = "";
    private String missingReason = "";
    private @Nullable String running;

    /** A pipeline that will read the ring from that frame on. Without a decider it is uncalibrated. */
    public Pipeline(
            Stages stages, Adjustments adjustments, Optional<Decider> decider, Controller controller, long firstFrame) {
        this.stages = stages;
        this.adjustments = adjustments;
        this.decider = decider.orElse(null);
        this.controller = controller;
        plugins = stages.plugins().toArray(Plugin[]::new);
        frontEnd = stages.newFrontEnd();
        learnerName = stages.learner().toString();
        controllerName = stages.controller().toString();
        limb = stages.spec().prosthesis();
        limits = limb.axes().stream().map(adjustments::limit).toArray(Limit[]::new);
        speedometer = new Speedometer(
                labels(), adjustments, limb, limits, stages.setup().stepSeconds());
        position = firstFrame;
    }

    /**
     * Has {@link #screen} look for interference, which takes a pass over the calibration. Call it before the first
     * frame. A replay does not, since it obeys what was recorded.
     */
    public Pipeline screening() {
        if (decider != null) {
            screen = SignalScreen.of(stages, decider.fit(), frontEnd.settlingFrames(), position)
                    .orElse(null);
        }
        return this;
    }

    /**
     * Goes on with the controller of a pipeline that is like this one and has ended, so that the wearer loses no lock or
     * chosen joint. It returns what the controller remembers, and calls no plug-in.
     */
    public double[] takeControllerOf(Pipeline ended) {
        controller = ended.controller;
        memory = ended.memory;
        return Arrays.copyOf(memory.array(), memory.position());
    }

    /** The conditions of the step that has just been fed: those imposed, and what the signal itself calls for. */
    public Conditions screen(Conditions imposed) {
        return screen == null ? imposed : screen.apply(imposed);
    }

    /** Filters the selected channels of every frame up to that count. */
    public void feed(Ring ring, int[] channels, long end) {
        running = null;
        if (screen != null) screen.feed(ring, channels, end);
        if (position < ring.tail() && position < end) {
            position = Math.min(end, ring.tail());
            frontEnd.restart();
        }
        for (; position < end; position++) frontEnd.push(ring, position, channels);
        frontEnd.alignAuxiliary(ring, position);
    }

    /** Works out a step on the frames fed so far. */
    public void decide(Conditions conditions, Joints joints) {
        joints.attach(limb);
        boolean wasMoving = moving;
        moving = false;
        if (conditions.suspect() && decider != null) decider.forgetRecentWindows();
        cause = conditions.hold() == Cause.NONE && !frontEnd.ready() ? Cause.GAP : conditions.hold();
        if (cause != Cause.NONE || decider == null || lacksAuxiliary()) return;
        running = null;
        double[] features = frontEnd.features();
        double[] measures = frontEnd.measures();
        if (lacksAuxiliary()) return;
        running = learnerName;
        if (!frontEnd.followsLast()) decider.interrupt();
        if (conditions.suspect()) decider.decideWithoutLearning(features, measures);
        else decider.decide(features, measures, conditions.late());
        if (decider.doubt().isPresent()) {
            cause = Cause.DOUBT;
        } else if (!conditions.still() && !conditions.suspect()) {
            control(decider, joints, wasMoving);
        }
    }

    /** Only reading a channel shows that a stage needs it, so this is asked after each stage too. */
    private boolean lacksAuxiliary() {
        String channel = frontEnd.missingAuxiliary();
        if (channel == null) return false;
        if (!channel.equals(missing)) missingReason = frontEnd.describeMissing(channel);
        missing = channel;
        cause = Cause.AUXILIARY;
        return true;
    }

    private void control(Prediction prediction, Joints joints, boolean wasMoving) {
        running = controllerName;
        targets.begin(joints, prediction.label());
        try {
            if (!wasMoving) controller.reset();
            controller.step(prediction, frontEnd.window(), targets);
            controller.saveMemory(memory.clear());
        } catch (RuntimeException | Error e) {
            throw PluginFailure.blame(controllerName, e);
        }
        if (lacksAuxiliary()) return;
        if (!targets.finite()) throw Finite.failure(controllerName);
        moving = true;
    }

    /** Carries out the step just decided, and writes it down. */
    public void commit(long sample, Conditions conditions, Joints joints, StepSlot out) {
        if (moving) joints.move(targets, limits, stages.setup().stepSeconds());
        out.writeIdle(sample, conditions, cause, stages.spec().learner().id(), labels(), joints);
        if (cause != Cause.NONE || decider == null) return;
        if (moving) {
            out.activate(decider, targets.acted(), targets.speed(), speedometer.read(targets, joints));
        } else {
            out.activate(decider, Prediction.NONE, 0, 0);
        }
    }

    /** Why the step just decided was a hold, if that was the signal's or the model's doing; otherwise empty. */
    public String holdReason() {
        return switch (cause) {
            case GAP -> "the window has a gap or a non-finite sample (NaN) in it";
            case STALE -> "the signal is stale: it comes late, or decisions are catching up";
            case SIGNAL -> screen == null ? "" : screen.reason();
            case AUXILIARY -> missingReason;
            case DOUBT -> decider == null ? "" : decider.doubt().orElse("");
            default -> "";
        };
    }

    public Adjustments adjustments() {
        return adjustments;
    }

    public Stages stages() {
        return stages;
    }

    public FrontEnd frontEnd() {
        return frontEnd;
    }

    public Optional<Decider> decider() {
        return Optional.ofNullable(decider);
    }

    public List<String> labels() {
        return decider == null ? List.of() : decider.labels();
    }

    public boolean adaptationOverdue() {
        return decider != null && decider.overdue();
    }

    /** The stage that was entered last. */
    public String running() {
        String stage = running;
        return stage == null ? frontEnd.running() : stage;
    }

    /** A plug-in of this pipeline whose bundle has stopped, if there is one. */
    public @Nullable Plugin withdrawn() {
        for (Plugin plugin : plugins) {
            if (plugin.withdrawn()) return plugin;
        }
        return null;
    }
}
