package sinew.core.control;

import java.util.Optional;
import sinew.api.Positions;
import sinew.api.Touch;
import sinew.api.output.Decision;
import sinew.api.output.Movement;

/**
 * A decision, with what it moved, what was imposed on it and why it was a hold, if it was.
 *
 * @param joints every joint, of which the decision has the first three
 * @param touch what the controller was told of the hand's touch sensors
 * @param placed where a physical hand put the joints just before this step, if one did
 * @param nanos when it was made, by the session's clock; 0 offline
 */
public record Step(
        Decision decision,
        Movement movement,
        Positions joints,
        Touch touch,
        Conditions conditions,
        Cause cause,
        Optional<Positions> placed,
        long nanos) {}
