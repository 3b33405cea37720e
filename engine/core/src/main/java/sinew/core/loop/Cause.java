package sinew.core.loop;

/** Why a step was a hold. */
public enum Cause {
    /** It was not. */
    NONE,
    USER,
    /** A stage threw, hung or gave a non-finite value. */
    FAULT,
    /** The bundle of a stage in use was stopped. */
    ABSENT,
    /** The window has a gap or a non-finite sample in it. */
    GAP,
    /** The window ended too long ago to act on. */
    STALE,
    /** A model that adapts does not trust itself. */
    DOUBT,
    /** The model is being refitted for a faulty electrode, or too few are healthy. */
    ELECTRODES
}
