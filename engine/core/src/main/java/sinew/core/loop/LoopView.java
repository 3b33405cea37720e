package sinew.core.loop;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.StampedLock;
import org.jspecify.annotations.Nullable;
import sinew.api.Limb;
import sinew.api.Positions;
import sinew.api.Touch;
import sinew.api.controller.Prediction;
import sinew.api.output.Decision;
import sinew.api.output.State;
import sinew.core.control.Cause;

/**
 * The loop as it last published itself. Reading it asks nothing of the loop's thread.
 *
 * @param decided the count of frames at the latest decision
 * @param parked where the joints of earlier prostheses were left
 * @param outage why there is no pipeline, if there is none
 * @param hold what will make the next step a hold, or did so to the last, apart from the state of the link
 * @param still why an active step moves nothing; empty if it may
 */
public record LoopView(
        long decided,
        Positions joints,
        Map<String, Double> parked,
        Touch touch,
        String grip,
        String learner,
        List<String> labels,
        Optional<Hold> outage,
        Optional<Hold> hold,
        String still) {
    /**
     * Why the session holds, given why no signal is coming if none is. What the last window lacked is old news once the
     * link is silent; any other cause is told along with it.
     */
    public Optional<String> holdReason(Optional<String> silence) {
        if (silence.isEmpty()) return hold.map(Hold::reason);
        return hold.filter(any -> any.cause() != Cause.GAP && any.cause() != Cause.STALE)
                .map(lasting -> lasting.reason() + "; " + silence.get())
                .or(() -> silence);
    }

    /** What an output is told when the session holds and no step says so. */
    public Decision asHold() {
        return new Decision(
                decided, State.HOLD, "", 0, learner, joints.pose(), grip, labels, new double[0], Prediction.NONE, 0);
    }

    /** Written in place, so that the loop allocates nothing. Readers never take the lock, so the writer never waits. */
    static final class Slot {
        private final StampedLock lock = new StampedLock();
        private long decided;
        private final double[] positions = new double[Limb.MOST_JOINTS];
        private Limb limb = Limb.DEFAULT;
        private Map<String, Double> parked = Map.of();
        private Touch touch = Touch.NONE;
        private String grip = "";
        private String learner = "";
        private List<String> labels = List.of();
        private @Nullable Hold outage;
        private Cause cause = Cause.NONE;
        private String reason = "";
        private String still = "";

        void write(LoopState state) {
            long stamp = lock.writeLock();
            decided = state.decided();
            state.joints().copyTo(positions);
            limb = state.joints().limb();
            parked = state.joints().parked();
            touch = state.joints().touch();
            grip = state.joints().grip();
            learner = state.learner();
            labels = state.labels();
            outage = state.outage();
            cause = state.lastCause();
            reason = state.lastReason();
            still = state.stillness().reason();
            lock.unlockWrite(stamp);
        }

        LoopView read(@Nullable Hold imposed) {
            while (true) {
                long stamp = lock.tryOptimisticRead();
                Optional<Hold> lost = Optional.ofNullable(outage);
                Optional<Hold> last = reason.isEmpty() ? Optional.empty() : Optional.of(new Hold(cause, reason));
                Optional<Hold> hold =
                        lost.or(() -> Optional.ofNullable(imposed)).or(() -> last);
                LoopView view = new LoopView(
                        decided,
                        new Positions(limb, positions),
                        parked,
                        touch,
                        grip,
                        learner,
                        labels,
                        lost,
                        hold,
                        still);
                if (lock.validate(stamp)) return view;
                Thread.onSpinWait();
            }
        }
    }
}
