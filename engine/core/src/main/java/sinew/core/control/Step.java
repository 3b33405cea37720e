package sinew.core.control;

import sinew.api.output.Decision;
import sinew.api.output.Movement;

/** A decision, with what it moved, what was imposed on it and why it was a hold, if it was. */
public record Step(Decision decision, Movement movement, Conditions conditions, Cause cause) {}
