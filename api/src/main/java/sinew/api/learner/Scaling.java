package sinew.api.learner;

/** How features are scaled before a learner sees them. It is always fitted on calibration alone. */
public enum Scaling {
    NONE,
    /** Each feature's range in a session's calibration becomes 0 to 1. */
    MINMAX,
    /** Each feature gets mean 0 and standard deviation 1. */
    STANDARD
}
