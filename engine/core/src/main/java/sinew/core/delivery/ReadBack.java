package sinew.core.delivery;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.output.Decision;
import sinew.api.output.Feedback;
import sinew.api.output.Output;
import sinew.api.output.State;

/** Works out the {@link Feedback} of an output that has only {@link Output#readBack}, as those of release 0.1.0 do. */
final class ReadBack {
    /** An output that neither answers nor fails for this long has nothing to read back. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final long STOPPED_NANOS = TimeUnit.MILLISECONDS.toNanos(150);
    private static final double SQUEEZE = 0.1;
    private static final double NOISE = 0.01;

    private final Output output;
    private final Feedback feedback;
    private final LongSupplier clock;
    private long answersInARow;
    private boolean lost;
    private long lastSignOfHand;
    private long withinSqueezeAt;
    private boolean inControl;
    private double asked;
    private double allowed;
    private double foundAt = Double.NaN;

    /** False while the answer has never changed: an output may go on giving the position that it started with. */
    private boolean measures;

    ReadBack(Output output, Feedback feedback, LongSupplier clock) {
        this.output = output;
        this.feedback = feedback;
        this.clock = clock;
    }

    static boolean isOfferedBy(Output output) {
        try {
            return output.getClass().getMethod("readBack").getDeclaringClass() != Output.class;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every output has readBack", e);
        }
    }

    void sending(Decision decision) {
        asked = decision.pose().hand();
        inControl |= decision.state() == State.ACTIVE;
    }

    void lose(String reason) {
        lost = true;
        lastSignOfHand = clock.getAsLong();
        feedback.unreachable(reason);
    }

    void failed(String reason) {
        if (output.readBack().isEmpty()) lose(reason);
    }

    void poll() {
        Optional<Pose> pose = output.readBack();
        if (pose.isPresent()) {
            double position = pose.get().hand();
            measures |= !Double.isNaN(foundAt) && position != foundAt;
            // Until it is taken over, the hand may be moved by its own controller.
            boolean movedByItself = !inControl && Math.abs(position - foundAt) > NOISE;
            if (answersInARow++ == 0 || lost || movedByItself) found(pose.get());
            else limitSqueeze(position);
            return;
        }
        // An output may answer once and never again, so only one that kept answering has lost its hand.
        if (answersInARow > 1 && !lost) lose("the hand does not answer");
        answersInARow = 0;
        if (lost && clock.getAsLong() - lastSignOfHand > PATIENCE_NANOS) {
            lost = false;
            feedback.found(Map.of());
        }
    }

    /** A pose has every joint, so a hand without a wrist gives the neutral one. */
    private void found(Pose pose) {
        lost = false;
        asked = allowed = foundAt = pose.hand();
        Map<Joint, Double> positions = new EnumMap<>(Joint.class);
        for (Joint joint : Joint.values()) {
            double position = pose.position(joint);
            if (joint == Joint.HAND || position != Pose.NEUTRAL.position(joint)) positions.put(joint, position);
        }
        feedback.found(positions);
    }

    /** Fingers that are forced open do not take the command with them. */
    private void limitSqueeze(double position) {
        long now = clock.getAsLong();
        if (asked < position + SQUEEZE - NOISE) {
            allowed = asked;
            withinSqueezeAt = now;
        } else if (measures && now - withinSqueezeAt > STOPPED_NANOS) {
            allowed = Math.max(allowed, position + SQUEEZE);
            if (asked > allowed) feedback.stopped(Joint.HAND, allowed);
        }
    }
}
