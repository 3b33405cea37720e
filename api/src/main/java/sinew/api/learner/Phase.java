package sinew.api.learner;

/** The part of a gesture that a window shows. Only a learner that {@linkplain Learner#learnsPhases asks} is told. */
public enum Phase {
    /** The gesture's first moments, which are often stronger than the rest of it. */
    ONSET,
    /** The gesture is held, or the wearer is at rest. */
    HOLD,
    /** Movement that asks for nothing, whatever the row's label: letting a gesture go, or moving about during rest. */
    IDLE
}
