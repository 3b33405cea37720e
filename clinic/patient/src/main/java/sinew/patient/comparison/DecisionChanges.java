package sinew.patient.comparison;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import sinew.api.output.Movement;
import sinew.api.output.State;
import sinew.core.control.Step;

/**
 * How two runs on the same signal differ.
 *
 * @param decisions the steps in which either run was in control
 * @param changed those with another state, label or movement
 * @param moved those among them with another movement
 * @param recorded false if the signal was the calibration's
 */
public record DecisionChanges(long decisions, long changed, long moved, boolean recorded, double seconds) {
    /** In ranges a second: nobody would see less, and rounding alone gives some. */
    private static final double SAME_SPEED = 0.01;

    /** What is compared of a step. The joints are not, since one difference would stay in all that follow. */
    public record Decided(State state, String label, Movement movement) {
        static Decided of(Step step) {
            return new Decided(step.decision().state(), step.decision().label(), step.movement());
        }

        boolean movesLike(Decided other) {
            boolean bothStill = movement.speed() == 0 && other.movement.speed() == 0;
            return bothStill
                    || (movement.acted().equals(other.movement.acted())
                            && Math.abs(movement.speed() - other.movement.speed()) < SAME_SPEED);
        }
    }

    /** Both have a step for each window of the same schedule. */
    public static DecisionChanges between(List<Decided> before, List<Decided> after, Excerpt signal) {
        long decisions = 0;
        long changed = 0;
        long moved = 0;
        for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
            Decided old = before.get(i);
            Decided now = after.get(i);
            if (old.state() != State.ACTIVE && now.state() != State.ACTIVE) continue;
            decisions++;
            if (!old.movesLike(now)) moved++;
            if (!old.movesLike(now)
                    || old.state() != now.state()
                    || !old.label().equals(now.label())) changed++;
        }
        return new DecisionChanges(decisions, changed, moved, signal.recorded(), signal.seconds());
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("signal", recorded ? "recordings" : "calibration");
        json.addProperty("seconds", seconds);
        json.addProperty("decisions", decisions);
        json.addProperty("changed", changed);
        json.addProperty("movementsChanged", moved);
        return json;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d of %d decisions change (%.1f%%), %d in what the hand does, on %.0f s of %s",
                changed,
                decisions,
                100.0 * changed / decisions,
                moved,
                seconds,
                recorded ? "recordings" : "the calibration, for want of recordings");
    }
}
