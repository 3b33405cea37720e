package sinew.evaluation.stream;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sinew.api.controller.Controller;
import sinew.core.calibration.Adjustments;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Decider;
import sinew.core.control.Joints;
import sinew.core.control.Pipeline;
import sinew.core.control.Step;
import sinew.core.control.StepSlot;
import sinew.core.electrodes.ElectrodeFaults;
import sinew.core.electrodes.ElectrodeMonitor;
import sinew.core.pipeline.Stages;
import sinew.core.signal.ChannelSelection;
import sinew.core.signal.Ring;
import sinew.core.training.CalibrationView;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.dataset.SignalReader;

/**
 * Plays one file through the pipeline and joints of a live session: from the past only, at window + k x step, without
 * its faulty electrodes. A step's sample is the count of the file's frames at the window's end. For one thread.
 */
public final class FileRun implements AutoCloseable {
    /**
     * How files are played.
     *
     * @param adapting true to take each file as a new session, in which the model adapts if it can
     * @param control the adjustments to run the controller with; empty to leave it out
     */
    public record Mode(boolean adapting, Optional<Adjustments> control) {}

    private final String name;
    private final Stages stages;
    private final boolean regression;
    private final Mode mode;
    private Ring ring;
    private final int[] channels;
    private final ElectrodeMonitor monitor;
    private final Joints joints = new Joints();
    private final StepSlot slot = new StepSlot();
    private Fit whole;
    private Set<Integer> silenced = Set.of();
    private Optional<String> tooFew = Optional.empty();
    private boolean electrodesChanged;
    private @Nullable Trainer refitter;
    private Pipeline pipeline;
    private long due;

    public FileRun(String name, Trainer trainer, Fit fit, Mode mode) {
        this.name = name;
        this.mode = mode;
        stages = trainer.stages();
        regression = trainer.regresses();
        ring = new Ring(stages.signal());
        channels = ring.allChannels();
        monitor = new ElectrodeMonitor(stages.signal());
        whole = mode.adapting() ? fit.newSession() : fit;
        pipeline = assemble(stages, whole);
        due = stages.decisionAfter(0);
    }

    /** Notes that signal is missing before the next frame. */
    public void markGap() {
        ring.markGap();
    }

    /** Like {@link #accept(double[])}, with the auxiliary channels that the reader has just read beside the frame. */
    public Optional<Step> accept(double[] frame, SignalReader reader) throws InterruptedException {
        if (ring.head() == 0 && reader.auxiliary().length > 0) {
            ring = new Ring(
                    stages.signal(), reader.auxiliaryStreams(stages.signal().rate()), ChannelSelection.ALL);
        }
        if (!ring.streams().isEmpty()) ring.writeAuxiliary(reader.auxiliary());
        return accept(frame);
    }

    /** Takes the file's next frame, and gives the step that ends with it, if one does. */
    public Optional<Step> accept(double[] frame) throws InterruptedException {
        // Not at the end of the step before, so that its caller could still ask the decider that made it.
        if (electrodesChanged && ring.head() == due - stages.step()) judgeElectrodes();
        ring.write(frame, 0);
        pipeline.feed(ring, channels, ring.head());
        electrodesChanged |= monitor.accept(frame);
        if (ring.head() < due) return Optional.empty();
        if (Thread.interrupted()) throw new InterruptedException();
        Cause hold = tooFew.isPresent() ? Cause.ELECTRODES : Cause.NONE;
        Conditions conditions =
                pipeline.screen(Conditions.of(hold, /* still= */ mode.control().isEmpty(), /* late= */ false));
        pipeline.decide(conditions, joints);
        pipeline.commit(due, conditions, joints, slot);
        due = stages.decisionAfter(due);
        return Optional.of(slot.toStep());
    }

    /** What made the latest decision. */
    public Decider decider() {
        return pipeline.decider().orElseThrow();
    }

    /** Why the latest step was a hold of this cause. */
    public String reasonFor(Cause cause) {
        if (cause == Cause.GAP) return "a sample is missing or not finite, or the file has a gap";
        if (cause == Cause.SIGNAL || cause == Cause.AUXILIARY) return pipeline.holdReason();
        if (cause == Cause.DOUBT)
            return "the model doubts itself: " + decider().doubt().orElse("");
        return tooFew.map(few -> "there are " + few).orElse("an electrode is faulty");
    }

    /** The fit with all that was learnt while every electrode worked. */
    public Fit fit() {
        return silenced.isEmpty() ? decider().fit() : whole;
    }

    private Pipeline assemble(Stages used, Fit fit) {
        Adjustments adjustments = mode.control().orElse(Adjustments.PLAIN);
        Decider decider = mode.adapting() ? Decider.adapting(used, fit, Runnable::run) : Decider.frozen(used, fit);
        Controller controller = mode.control().isPresent()
                ? used.newController(new CalibrationView(used, fit.labels(), regression, adjustments, fit.sessions()))
                : (prediction, window, prosthesis) -> {};
        long first = Math.max(ring.tail(), ring.head() - used.newFrontEnd().settlingFrames() - used.window());
        Pipeline made = new Pipeline(used, adjustments, Optional.of(decider), controller, first);
        return mode.control().isPresent() ? made.screening() : made;
    }

    private void judgeElectrodes() throws InterruptedException {
        electrodesChanged = false;
        ElectrodeFaults verdict =
                ElectrodeFaults.on(monitor.faults(), stages.signal().channels(), whole.sessions());
        if (!verdict.faults().isEmpty()) stages.setup().warn(name + ": " + verdict.describe(channels));
        tooFew = verdict.tooFew();
        if (verdict.silenced(silenced).equals(silenced)) return;
        whole = fit();
        silenced = verdict.silenced(silenced);
        Stages without = stages.silencing(silenced);
        close();
        refitter = silenced.isEmpty() ? null : new Trainer(without);
        pipeline = assemble(without, refitter == null ? whole : refitter.follow(whole.sessions(), Optional.empty()));
    }

    @Override
    public void close() {
        if (refitter != null) refitter.close();
        refitter = null;
    }
}
