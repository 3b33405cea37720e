package sinew.api.controller;

import sinew.api.Axis;

/**
 * A continuous target that stands for the position of a joint.
 *
 * @param at0 the target's value where the joint is at 0
 * @param at1 its value where the joint is at 1
 */
public record JointTarget(Axis axis, double at0, double at1) {
    /** From 0 to 1. */
    public double position(double score) {
        return Math.max(0, Math.min(1, (score - at0) / (at1 - at0)));
    }
}
