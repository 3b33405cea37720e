package sinew.core.control;

/** Why a step was a hold. Recordings store the ordinal, so a new one goes last. */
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
    ELECTRODES,
    /** The signal is unlike everything that was calibrated: hum, clipping or noise. */
    SIGNAL,
    /** A physical hand cannot be reached, or has not yet said where it is. */
    OUTPUT,
    /** An auxiliary channel that the pipeline reads is missing, or has stopped. */
    AUXILIARY
}
