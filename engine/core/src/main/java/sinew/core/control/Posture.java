package sinew.core.control;

import java.util.Map;
import sinew.api.Motion;

/**
 * What must outlive the process.
 *
 * @param held true from the user's hold until they resume
 * @param joints positions by the ids of their joints. One that is left out starts at neutral
 */
public record Posture(boolean held, Map<String, Double> joints, String grip) {
    public static final Posture NEUTRAL = new Posture(false, Map.of(), Motion.POWER_GRIP);

    public Posture heldIf(boolean asked) {
        return new Posture(held || asked, joints, grip);
    }
}
