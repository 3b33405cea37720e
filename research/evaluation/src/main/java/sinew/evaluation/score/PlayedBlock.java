package sinew.evaluation.score;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import sinew.api.Settings;

/**
 * What the joints did during one cued gesture and the rest around it, or during a stretch in which nothing was asked.
 * Times are in seconds from the start of the file, and travel is in joint ranges, before any end stop.
 *
 * @param cue the gesture that was asked for; empty if none was
 */
public record PlayedBlock(String file, String cue, Span whole, Span cued, List<Moment> moments) {
    /** Travel that a wearer notices: it makes a stray, and marks the start of a gesture. */
    public static final double NOTICEABLE = 0.2;

    /** A shorter cue leaves no time to react and cross a whole range. */
    private static final double BRIEF_SECONDS = 2.5;

    private static final double ONSET_SECONDS = 1;
    private static final double REST_TO_SEE_A_STOP_SECONDS = 1;
    private static final double ROUNDING = 1e-9;

    public record Span(double from, double to) {
        public double seconds() {
            return to - from;
        }
    }

    /**
     * One step.
     *
     * @param decided the model's label; empty for rest, and in a hold
     * @param acted the label carried out; empty if there was none
     */
    public record Moment(double time, String decided, String acted, double travel) {}

    /** Where in a gesture a step falls, by the clock of its cue. */
    public enum Phase {
        ONSET,
        HOLD,
        RELEASE,
        REST;

        @Override
        public String toString() {
            return Settings.spelling(this);
        }
    }

    public boolean isGesture() {
        return !cue.isEmpty();
    }

    public boolean obeyed() {
        return travel(this::asked) + ROUNDING >= (cued.seconds() < BRIEF_SECONDS ? NOTICEABLE : 1);
    }

    public boolean clean() {
        return obeyed() && stray() + ROUNDING < NOTICEABLE;
    }

    /** The travel of everything but the cued gesture. */
    public double stray() {
        return travel(moment -> !asked(moment));
    }

    double stray(Phase phase) {
        return travel(moment -> !asked(moment) && phaseAt(moment.time()) == phase);
    }

    /** From the cue until an obeyed gesture has travelled noticeably. */
    OptionalDouble startSeconds() {
        if (!obeyed()) return OptionalDouble.empty();
        double travelled = ROUNDING;
        for (Moment moment : moments) {
            if (asked(moment)) travelled += moment.travel();
            if (travelled >= NOTICEABLE) return OptionalDouble.of(moment.time() - cued.from());
        }
        return OptionalDouble.empty();
    }

    /** From the cue's end to an obeyed gesture's last step, if enough rest follows to show it. */
    OptionalDouble stopSeconds() {
        if (!obeyed() || whole.to() - cued.to() < REST_TO_SEE_A_STOP_SECONDS) return OptionalDouble.empty();
        return moments.stream()
                .filter(this::asked)
                .mapToDouble(moment -> moment.time() - cued.to())
                .max();
    }

    boolean asked(Moment moment) {
        return isGesture() && moment.acted().equals(cue);
    }

    private Phase phaseAt(double time) {
        if (!isGesture() || time <= cued.from()) return Phase.REST;
        if (time > cued.to()) return Phase.RELEASE;
        return time <= cued.from() + ONSET_SECONDS ? Phase.ONSET : Phase.HOLD;
    }

    private double travel(Predicate<Moment> counted) {
        return moments.stream().filter(counted).mapToDouble(Moment::travel).sum();
    }
}
