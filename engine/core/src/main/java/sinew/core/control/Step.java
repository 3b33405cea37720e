package sinew.core.control;

import sinew.api.output.Decision;

/** A decision, with what was imposed on it and why it was a hold, if it was. */
public record Step(Decision decision, Conditions conditions, Cause cause) {}
