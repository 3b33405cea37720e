package sinew.core.control;

import java.util.Optional;
import sinew.api.Pose;
import sinew.api.output.Decision;
import sinew.api.output.Movement;

/**
 * A decision, with what it moved, what was imposed on it and why it was a hold, if it was.
 *
 * @param placed where a physical hand put the joints just before this step, if one did
 * @param nanos when it was made, by the session's clock; 0 offline
 */
public record Step(
        Decision decision, Movement movement, Conditions conditions, Cause cause, Optional<Pose> placed, long nanos) {}
