package sinew.live.bench;

import java.util.Arrays;
import java.util.Optional;
import sinew.api.AuxiliaryStream;
import sinew.api.controller.Controller;
import sinew.core.calibration.Adjustments;
import sinew.core.control.Conditions;
import sinew.core.control.Decider;
import sinew.core.control.Joints;
import sinew.core.control.Pipeline;
import sinew.core.control.StepSlot;
import sinew.core.pipeline.Schedule;
import sinew.core.pipeline.Stages;
import sinew.core.signal.ChannelSelection;
import sinew.core.signal.Ring;
import sinew.core.training.CalibrationView;
import sinew.core.training.Trainer;

/** The loop's work without its threads: one step after another, from frames that repeat to the joints. */
public final class StepRig {
    private final Ring ring;
    private final int[] channels;
    private final Schedule schedule;
    private final Pipeline pipeline;
    private final double[][] frames;
    private final Joints joints = new Joints();
    private final StepSlot slot = new StepSlot();
    private final double[] sample;
    private final int framesPerSample;
    private int next;

    public StepRig(Trainer trainer, Decider decider, double[][] frames) {
        this(trainer, decider, frames, Optional.empty());
    }

    /** With an auxiliary stream too, whose channels all stay at 1. */
    public StepRig(Trainer trainer, Decider decider, double[][] frames, Optional<AuxiliaryStream> stream) {
        Stages stages = trainer.stages();
        Controller controller = stages.newController(new CalibrationView(
                stages,
                decider.labels(),
                trainer.regresses(),
                Adjustments.PLAIN,
                decider.fit().sessions()));
        this.frames = frames;
        ring = new Ring(stages.signal(), stream.stream().toList(), ChannelSelection.ALL);
        sample = new double[ring.columns().size()];
        Arrays.fill(sample, 1);
        framesPerSample =
                stream.map(one -> stages.signal().frames(1 / one.rate())).orElse(0);
        channels = ring.allChannels();
        schedule = stages.schedule();
        pipeline = new Pipeline(stages, Adjustments.PLAIN, Optional.of(decider), controller, 0).screening();
    }

    /** Writes a step's frames to the ring, and decides. The result is overwritten by the next step. */
    public StepSlot step() {
        long end = schedule.decisionAfter(ring.head());
        while (ring.head() < end) {
            if (framesPerSample > 0 && next % framesPerSample == 0) ring.writeAuxiliary(sample);
            ring.write(frames[next], 0);
            if (++next == frames.length) next = 0;
        }
        pipeline.feed(ring, channels, end);
        Conditions conditions = pipeline.screen(Conditions.FREE);
        pipeline.decide(conditions, joints);
        pipeline.commit(end, conditions, joints, slot);
        return slot;
    }
}
