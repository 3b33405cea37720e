package sinew.core.control;

import java.util.List;
import java.util.Optional;
import sinew.core.calibration.Repetition;
import sinew.core.electrodes.InterferenceMonitor;
import sinew.core.electrodes.InterferenceMonitor.Reaction;
import sinew.core.pipeline.Schedule;
import sinew.core.pipeline.Stages;
import sinew.core.signal.Ring;
import sinew.core.training.Fit;

/** Takes a ring's raw signal through an {@link InterferenceMonitor}, and turns its reaction into a step's conditions. */
final class SignalScreen {
    /** How long before its pipeline it begins, so that a swap in the midst of interference ends no hold. */
    private static final double LEAD_SECONDS = 1;

    private final InterferenceMonitor monitor;
    private final Schedule schedule;
    private final int[] watched;
    private final double[] frame;
    private long position;
    private long nextStep;
    private Reaction reaction = Reaction.CLEAR;

    private SignalScreen(InterferenceMonitor monitor, Stages stages, long firstFrame) {
        this.monitor = monitor;
        watched = monitor.watched();
        schedule = stages.schedule();
        frame = new double[stages.signal().channels()];
        moveTo(firstFrame - stages.signal().frames(LEAD_SECONDS));
    }

    static Optional<SignalScreen> of(Stages stages, Fit fit, int settlingFrames, long firstFrame) {
        List<Repetition> calibration =
                fit.sessions().stream().flatMap(List::stream).toList();
        return InterferenceMonitor.fit(
                        stages.signal(), calibration, stages.silenced(), stages.window() + settlingFrames)
                .map(monitor -> new SignalScreen(monitor, stages, firstFrame));
    }

    void feed(Ring ring, int[] channels, long end) {
        if (position < ring.tail() && position < end) moveTo(Math.min(end, ring.tail()));
        while (position < end) {
            boolean gap = ring.followsGap(position);
            boolean intact = ring.readSome(position, channels, watched, frame);
            if (gap || !intact) monitor.restart();
            if (intact) monitor.accept(frame);
            if (++position < nextStep) continue;
            reaction = monitor.judge();
            nextStep = schedule.decisionAfter(position);
        }
    }

    private void moveTo(long next) {
        position = next;
        nextStep = schedule.decisionAfter(next);
        monitor.restart();
    }

    Conditions apply(Conditions imposed) {
        if (reaction == Reaction.CLEAR) return imposed;
        Cause hold = reaction == Reaction.HOLD && imposed.hold() == Cause.NONE ? Cause.SIGNAL : imposed.hold();
        return Conditions.of(hold, imposed.still(), imposed.late()).suspecting(true);
    }

    String reason() {
        return monitor.found().reason();
    }
}
